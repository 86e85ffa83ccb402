package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.ACCELERATION_CONFIDENCE;
import static org.wayguard.etsicodecs.dictionary.DataElements.ACCELERATION_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The acceleration across the vehicle, positive to the left. */
public record LateralAcceleration(int lateralAccelerationValue, int lateralAccelerationConfidence) {

  public static final Type<LateralAcceleration> TYPE = Sequence.of(LateralAcceleration::layout);

  private static LateralAcceleration layout(Members<LateralAcceleration> m) {
    return new LateralAcceleration(
        m.integer(
            "lateralAccelerationValue",
            ACCELERATION_VALUE,
            LateralAcceleration::lateralAccelerationValue),
        m.integer(
            "lateralAccelerationConfidence",
            ACCELERATION_CONFIDENCE,
            LateralAcceleration::lateralAccelerationConfidence));
  }
}
