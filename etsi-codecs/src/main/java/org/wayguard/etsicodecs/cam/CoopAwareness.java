package org.wayguard.etsicodecs.cam;

import static org.wayguard.etsicodecs.dictionary.DataElements.GENERATION_DELTA_TIME;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A CAM after its header. */
public record CoopAwareness(int generationDeltaTime, CamParameters camParameters) {

  public static final Type<CoopAwareness> TYPE = Sequence.of(CoopAwareness::layout);

  private static CoopAwareness layout(Members<CoopAwareness> m) {
    return new CoopAwareness(
        m.integer("generationDeltaTime", GENERATION_DELTA_TIME, CoopAwareness::generationDeltaTime),
        m.required("camParameters", CamParameters.TYPE, CoopAwareness::camParameters));
  }
}
