package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.DELTA_ALTITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.DELTA_LATITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.DELTA_LONGITUDE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The step from one position to the next. */
public record DeltaReferencePosition(int deltaLatitude, int deltaLongitude, int deltaAltitude) {

  public static final Type<DeltaReferencePosition> TYPE =
      Sequence.of(DeltaReferencePosition::layout);

  private static DeltaReferencePosition layout(Members<DeltaReferencePosition> m) {
    return new DeltaReferencePosition(
        m.integer("deltaLatitude", DELTA_LATITUDE, DeltaReferencePosition::deltaLatitude),
        m.integer("deltaLongitude", DELTA_LONGITUDE, DeltaReferencePosition::deltaLongitude),
        m.integer("deltaAltitude", DELTA_ALTITUDE, DeltaReferencePosition::deltaAltitude));
  }
}
