package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.LATITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.LONGITUDE;
import static org.wayguard.etsicodecs.dictionary.DataElements.PROTECTED_ZONE_ID;

import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A tolling station that a vehicle has noticed. */
public record CenDsrcTollingZone(
    int protectedZoneLatitude, int protectedZoneLongitude, OptionalInt cenDsrcTollingZoneId) {

  public static final Type<CenDsrcTollingZone> TYPE =
      Sequence.extensibleInVersion2(CenDsrcTollingZone::layout);

  private static CenDsrcTollingZone layout(Members<CenDsrcTollingZone> m) {
    return new CenDsrcTollingZone(
        m.integer("protectedZoneLatitude", LATITUDE, CenDsrcTollingZone::protectedZoneLatitude),
        m.integer("protectedZoneLongitude", LONGITUDE, CenDsrcTollingZone::protectedZoneLongitude),
        m.optionalInteger(
            "cenDsrcTollingZoneID", PROTECTED_ZONE_ID, CenDsrcTollingZone::cenDsrcTollingZoneId));
  }
}
