package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.LATITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.LONGITUDE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A point on the WGS 84 ellipsoid, with its confidence. */
public record ReferencePosition(
    int latitude,
    int longitude,
    PosConfidenceEllipse positionConfidenceEllipse,
    Altitude altitude) {

  public static final Type<ReferencePosition> TYPE = Sequence.of(ReferencePosition::layout);

  private static ReferencePosition layout(Members<ReferencePosition> m) {
    return new ReferencePosition(
        m.integer("latitude", LATITUDE, ReferencePosition::latitude),
        m.integer("longitude", LONGITUDE, ReferencePosition::longitude),
        m.required(
            "positionConfidenceEllipse",
            PosConfidenceEllipse.TYPE,
            ReferencePosition::positionConfidenceEllipse),
        m.required("altitude", Altitude.TYPE, ReferencePosition::altitude));
  }
}
