package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** What makes a load special. */
public enum SpecialTransportType {
  HEAVY_LOAD,
  EXCESS_WIDTH,
  EXCESS_LENGTH,
  EXCESS_HEIGHT;

  public static final Type<Flags<SpecialTransportType>> TYPE = NamedBits.of(values());
}
