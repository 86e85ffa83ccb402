package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether a vehicle's length includes a trailer. */
public enum VehicleLengthConfidenceIndication {
  NO_TRAILER_PRESENT,
  TRAILER_PRESENT_WITH_KNOWN_LENGTH,
  TRAILER_PRESENT_WITH_UNKNOWN_LENGTH,
  TRAILER_PRESENCE_IS_UNKNOWN,
  UNAVAILABLE;

  public static final Type<VehicleLengthConfidenceIndication> TYPE = Enumerated.of(values());
}
