package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** The fuels and batteries on board. */
public enum EnergyStorageType {
  HYDROGEN_STORAGE,
  ELECTRIC_ENERGY_STORAGE,
  LIQUID_PROPANE_GAS,
  COMPRESSED_NATURAL_GAS,
  DIESEL,
  GASOLINE,
  AMMONIA;

  public static final Type<Flags<EnergyStorageType>> TYPE = NamedBits.of(values());
}
