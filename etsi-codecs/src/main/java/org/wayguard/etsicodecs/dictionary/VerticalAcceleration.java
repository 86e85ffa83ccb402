package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.ACCELERATION_CONFIDENCE;
import static org.wayguard.etsicodecs.dictionary.DataElements.ACCELERATION_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The acceleration upwards. */
public record VerticalAcceleration(
    int verticalAccelerationValue, int verticalAccelerationConfidence) {

  public static final Type<VerticalAcceleration> TYPE = Sequence.of(VerticalAcceleration::layout);

  private static VerticalAcceleration layout(Members<VerticalAcceleration> m) {
    return new VerticalAcceleration(
        m.integer(
            "verticalAccelerationValue",
            ACCELERATION_VALUE,
            VerticalAcceleration::verticalAccelerationValue),
        m.integer(
            "verticalAccelerationConfidence",
            ACCELERATION_CONFIDENCE,
            VerticalAcceleration::verticalAccelerationConfidence));
  }
}
