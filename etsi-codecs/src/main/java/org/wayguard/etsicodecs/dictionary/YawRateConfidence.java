package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** How far a yaw rate can be off: {@code DEG_SEC_000_05} is 0.05° a second. */
public enum YawRateConfidence {
  DEG_SEC_000_01("degSec-000-01"),
  DEG_SEC_000_05("degSec-000-05"),
  DEG_SEC_000_10("degSec-000-10"),
  DEG_SEC_001_00("degSec-001-00"),
  DEG_SEC_005_00("degSec-005-00"),
  DEG_SEC_010_00("degSec-010-00"),
  DEG_SEC_100_00("degSec-100-00"),
  OUT_OF_RANGE("outOfRange"),
  UNAVAILABLE("unavailable");

  public static final Type<YawRateConfidence> TYPE =
      Enumerated.of(values(), value -> value.identifier);

  private final String identifier;

  YawRateConfidence(String identifier) {
    this.identifier = identifier;
  }
}
