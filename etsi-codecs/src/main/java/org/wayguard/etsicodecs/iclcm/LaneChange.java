package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.DataElements;

/** What follows the header. */
public record LaneChange(int generationDeltaTime, IclcmParameters iclcmParameters) {

  public static final Type<LaneChange> TYPE = Sequence.of(LaneChange::layout);

  private static LaneChange layout(Members<LaneChange> m) {
    return new LaneChange(
        m.integer(
            "generationDeltaTime",
            DataElements.GENERATION_DELTA_TIME,
            LaneChange::generationDeltaTime),
        m.required("iclcmParameters", IclcmParameters.TYPE, LaneChange::iclcmParameters));
  }
}
