package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.LATITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.LONGITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.PROTECTED_ZONE_ID;
import static org.wayguard.etsicodecs.dictionary.DataElements.PROTECTED_ZONE_RADIUS;
import static org.wayguard.etsicodecs.dictionary.DataElements.TIMESTAMP_ITS;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A circle round a tolling station. Its type is empty only if it is of a later release. */
public record ProtectedCommunicationZone(
    Optional<ProtectedZoneType> protectedZoneType,
    OptionalLong expiryTime,
    int protectedZoneLatitude,
    int protectedZoneLongitude,
    OptionalLong protectedZoneRadius,
    OptionalInt protectedZoneId) {

  public static final Type<ProtectedCommunicationZone> TYPE =
      Sequence.extensibleInVersion2(ProtectedCommunicationZone::layout);

  private static ProtectedCommunicationZone layout(Members<ProtectedCommunicationZone> m) {
    return new ProtectedCommunicationZone(
        m.required(
            "protectedZoneType",
            ProtectedZoneType.TYPE,
            ProtectedCommunicationZone::protectedZoneType),
        m.optionalLong("expiryTime", TIMESTAMP_ITS, ProtectedCommunicationZone::expiryTime),
        m.integer(
            "protectedZoneLatitude", LATITUDE, ProtectedCommunicationZone::protectedZoneLatitude),
        m.integer(
            "protectedZoneLongitude",
            LONGITUDE,
            ProtectedCommunicationZone::protectedZoneLongitude),
        m.optionalLong(
            "protectedZoneRadius",
            PROTECTED_ZONE_RADIUS,
            ProtectedCommunicationZone::protectedZoneRadius),
        m.optionalInteger(
            "protectedZoneID", PROTECTED_ZONE_ID, ProtectedCommunicationZone::protectedZoneId));
  }
}
