package org.wayguard.api.geo;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The mobility data of a vehicle or an event.
 *
 * @param position of a vehicle: the centre of its front, as in a CAM
 * @param altitude metres above the ellipsoid
 * @param speed m/s, never negative
 * @param heading the direction of travel
 * @param acceleration m/s² along the vehicle, negative when braking
 * @param yawRate degrees a second, positive to the left as in a CAM
 * @param reversing whether the vehicle drives backwards
 */
public record Motion(
    Optional<Position> position,
    OptionalDouble altitude,
    OptionalDouble speed,
    OptionalDouble heading,
    OptionalDouble acceleration,
    OptionalDouble yawRate,
    boolean reversing,
    Confidence confidence) {

  public static final Motion UNKNOWN =
      new Motion(
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          false,
          Confidence.UNKNOWN);

  /** Position, speed and heading, with the rest unknown. */
  public static Motion of(Position position, double speed, double heading) {
    return UNKNOWN.withPosition(position).withSpeed(speed).withHeading(heading);
  }

  public Motion withPosition(Position value) {
    return new Motion(
        Optional.of(value), altitude, speed, heading, acceleration, yawRate, reversing, confidence);
  }

  public Motion withAltitude(double value) {
    return new Motion(
        position,
        OptionalDouble.of(value),
        speed,
        heading,
        acceleration,
        yawRate,
        reversing,
        confidence);
  }

  public Motion withSpeed(double value) {
    return new Motion(
        position,
        altitude,
        OptionalDouble.of(value),
        heading,
        acceleration,
        yawRate,
        reversing,
        confidence);
  }

  public Motion withHeading(double value) {
    return new Motion(
        position,
        altitude,
        speed,
        OptionalDouble.of(value),
        acceleration,
        yawRate,
        reversing,
        confidence);
  }

  public Motion withAcceleration(double value) {
    return new Motion(
        position,
        altitude,
        speed,
        heading,
        OptionalDouble.of(value),
        yawRate,
        reversing,
        confidence);
  }

  public Motion withYawRate(double value) {
    return new Motion(
        position,
        altitude,
        speed,
        heading,
        acceleration,
        OptionalDouble.of(value),
        reversing,
        confidence);
  }

  public Motion withReversing(boolean value) {
    return new Motion(position, altitude, speed, heading, acceleration, yawRate, value, confidence);
  }

  public Motion withConfidence(Confidence value) {
    return new Motion(position, altitude, speed, heading, acceleration, yawRate, reversing, value);
  }

  /** The position after {@code seconds} in a straight line; unmoved without speed and heading. */
  public Optional<Position> positionAfter(double seconds) {
    if (speed.isEmpty() || heading.isEmpty()) {
      return position;
    }
    return position.map(
        now -> now.plus(Displacement.along(heading.getAsDouble(), speed.getAsDouble() * seconds)));
  }
}
