package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** How far a curvature can be off: {@code ONE_PER_METER_0_01} is 0.01 per metre. */
public enum CurvatureConfidence {
  ONE_PER_METER_0_00002("onePerMeter-0-00002"),
  ONE_PER_METER_0_0001("onePerMeter-0-0001"),
  ONE_PER_METER_0_0005("onePerMeter-0-0005"),
  ONE_PER_METER_0_002("onePerMeter-0-002"),
  ONE_PER_METER_0_01("onePerMeter-0-01"),
  ONE_PER_METER_0_1("onePerMeter-0-1"),
  OUT_OF_RANGE("outOfRange"),
  UNAVAILABLE("unavailable");

  public static final Type<CurvatureConfidence> TYPE =
      Enumerated.of(values(), value -> value.identifier);

  private final String identifier;

  CurvatureConfidence(String identifier) {
    this.identifier = identifier;
  }
}
