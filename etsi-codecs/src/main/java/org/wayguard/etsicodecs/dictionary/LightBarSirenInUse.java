package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** The warning devices of a special vehicle. */
public enum LightBarSirenInUse {
  LIGHT_BAR_ACTIVATED,
  SIREN_ACTIVATED;

  public static final Type<Flags<LightBarSirenInUse>> TYPE = NamedBits.of(values());
}
