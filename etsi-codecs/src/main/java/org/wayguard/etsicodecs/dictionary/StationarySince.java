package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** How long a vehicle has stood. */
public enum StationarySince {
  LESS_THAN_1_MINUTE,
  LESS_THAN_2_MINUTES,
  LESS_THAN_15_MINUTES,
  EQUAL_OR_GREATER_15_MINUTES;

  public static final Type<StationarySince> TYPE = Enumerated.of(values());
}
