package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** What a vehicle is being used for. */
public enum VehicleRole {
  DEFAULT,
  PUBLIC_TRANSPORT,
  SPECIAL_TRANSPORT,
  DANGEROUS_GOODS,
  ROAD_WORK,
  RESCUE,
  EMERGENCY,
  SAFETY_CAR,
  AGRICULTURE,
  COMMERCIAL,
  MILITARY,
  ROAD_OPERATOR,
  TAXI,
  RESERVED_1,
  RESERVED_2,
  RESERVED_3;

  public static final Type<VehicleRole> TYPE = Enumerated.of(values());
}
