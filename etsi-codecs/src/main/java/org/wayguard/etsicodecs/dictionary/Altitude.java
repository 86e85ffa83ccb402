package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.ALTITUDE_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The height above the ellipsoid. */
public record Altitude(int altitudeValue, AltitudeConfidence altitudeConfidence) {

  public static final Type<Altitude> TYPE = Sequence.of(Altitude::layout);

  private static Altitude layout(Members<Altitude> m) {
    return new Altitude(
        m.integer("altitudeValue", ALTITUDE_VALUE, Altitude::altitudeValue),
        m.required("altitudeConfidence", AltitudeConfidence.TYPE, Altitude::altitudeConfidence));
  }
}
