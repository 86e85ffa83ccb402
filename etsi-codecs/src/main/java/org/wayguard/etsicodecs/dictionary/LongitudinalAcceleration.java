package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.ACCELERATION_CONFIDENCE;
import static org.wayguard.etsicodecs.dictionary.DataElements.ACCELERATION_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The acceleration along the vehicle, positive forwards. */
public record LongitudinalAcceleration(
    int longitudinalAccelerationValue, int longitudinalAccelerationConfidence) {

  public static final Type<LongitudinalAcceleration> TYPE =
      Sequence.of(LongitudinalAcceleration::layout);

  private static LongitudinalAcceleration layout(Members<LongitudinalAcceleration> m) {
    return new LongitudinalAcceleration(
        m.integer(
            "longitudinalAccelerationValue",
            ACCELERATION_VALUE,
            LongitudinalAcceleration::longitudinalAccelerationValue),
        m.integer(
            "longitudinalAccelerationConfidence",
            ACCELERATION_CONFIDENCE,
            LongitudinalAcceleration::longitudinalAccelerationConfidence));
  }
}
