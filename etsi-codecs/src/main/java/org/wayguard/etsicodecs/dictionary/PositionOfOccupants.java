package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** The seats of a vehicle, row by row. */
public enum PositionOfOccupants {
  ROW_1_LEFT_OCCUPIED,
  ROW_1_RIGHT_OCCUPIED,
  ROW_1_MID_OCCUPIED,
  ROW_1_NOT_DETECTABLE,
  ROW_1_NOT_PRESENT,
  ROW_2_LEFT_OCCUPIED,
  ROW_2_RIGHT_OCCUPIED,
  ROW_2_MID_OCCUPIED,
  ROW_2_NOT_DETECTABLE,
  ROW_2_NOT_PRESENT,
  ROW_3_LEFT_OCCUPIED,
  ROW_3_RIGHT_OCCUPIED,
  ROW_3_MID_OCCUPIED,
  ROW_3_NOT_DETECTABLE,
  ROW_3_NOT_PRESENT,
  ROW_4_LEFT_OCCUPIED,
  ROW_4_RIGHT_OCCUPIED,
  ROW_4_MID_OCCUPIED,
  ROW_4_NOT_DETECTABLE,
  ROW_4_NOT_PRESENT;

  public static final Type<Flags<PositionOfOccupants>> TYPE = NamedBits.of(values());
}
