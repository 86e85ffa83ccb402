package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** The classes of dangerous goods in the ADR agreement. */
public enum DangerousGoodsBasic {
  EXPLOSIVES_1,
  EXPLOSIVES_2,
  EXPLOSIVES_3,
  EXPLOSIVES_4,
  EXPLOSIVES_5,
  EXPLOSIVES_6,
  FLAMMABLE_GASES,
  NON_FLAMMABLE_GASES,
  TOXIC_GASES,
  FLAMMABLE_LIQUIDS,
  FLAMMABLE_SOLIDS,
  SUBSTANCES_LIABLE_TO_SPONTANEOUS_COMBUSTION,
  SUBSTANCES_EMITTING_FLAMMABLE_GASES_UPON_CONTACT_WITH_WATER,
  OXIDIZING_SUBSTANCES,
  ORGANIC_PEROXIDES,
  TOXIC_SUBSTANCES,
  INFECTIOUS_SUBSTANCES,
  RADIOACTIVE_MATERIAL,
  CORROSIVE_SUBSTANCES,
  MISCELLANEOUS_DANGEROUS_SUBSTANCES;

  public static final Type<DangerousGoodsBasic> TYPE = Enumerated.of(values());
}
