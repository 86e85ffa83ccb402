package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** What an emergency vehicle asks of others. */
public enum EmergencyPriority {
  REQUEST_FOR_RIGHT_OF_WAY,
  REQUEST_FOR_FREE_CROSSING_AT_A_TRAFFIC_LIGHT;

  public static final Type<Flags<EmergencyPriority>> TYPE = NamedBits.of(values());
}
