package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** How far an altitude can be off: {@code ALT_000_50} is 0.5 m. */
public enum AltitudeConfidence {
  ALT_000_01("alt-000-01"),
  ALT_000_02("alt-000-02"),
  ALT_000_05("alt-000-05"),
  ALT_000_10("alt-000-10"),
  ALT_000_20("alt-000-20"),
  ALT_000_50("alt-000-50"),
  ALT_001_00("alt-001-00"),
  ALT_002_00("alt-002-00"),
  ALT_005_00("alt-005-00"),
  ALT_010_00("alt-010-00"),
  ALT_020_00("alt-020-00"),
  ALT_050_00("alt-050-00"),
  ALT_100_00("alt-100-00"),
  ALT_200_00("alt-200-00"),
  OUT_OF_RANGE("outOfRange"),
  UNAVAILABLE("unavailable");

  public static final Type<AltitudeConfidence> TYPE =
      Enumerated.of(values(), value -> value.identifier);

  private final String identifier;

  AltitudeConfidence(String identifier) {
    this.identifier = identifier;
  }
}
