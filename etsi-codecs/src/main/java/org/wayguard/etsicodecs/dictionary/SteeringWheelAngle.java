package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.STEERING_WHEEL_ANGLE_CONFIDENCE;
import static org.wayguard.etsicodecs.dictionary.DataElements.STEERING_WHEEL_ANGLE_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The turn of the steering wheel, positive to the left. */
public record SteeringWheelAngle(int steeringWheelAngleValue, int steeringWheelAngleConfidence) {

  public static final Type<SteeringWheelAngle> TYPE = Sequence.of(SteeringWheelAngle::layout);

  private static SteeringWheelAngle layout(Members<SteeringWheelAngle> m) {
    return new SteeringWheelAngle(
        m.integer(
            "steeringWheelAngleValue",
            STEERING_WHEEL_ANGLE_VALUE,
            SteeringWheelAngle::steeringWheelAngleValue),
        m.integer(
            "steeringWheelAngleConfidence",
            STEERING_WHEEL_ANGLE_CONFIDENCE,
            SteeringWheelAngle::steeringWheelAngleConfidence));
  }
}
