package org.wayguard.warnings;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;

/**
 * A vehicle at this moment.
 *
 * @param acceleration m/s² along its way
 * @param curvature degrees of heading for each metre, positive to the right
 */
record Mover(
    Position front,
    OptionalDouble altitude,
    double speed,
    double heading,
    double acceleration,
    double curvature,
    double length) {
  /** Below this, in m/s, a vehicle counts as standing. */
  static final double MIN_SPEED = 1.5;

  /** Metres, where a vehicle does not say. */
  static final double USUAL_LENGTH = 5;

  /**
   * A vehicle whose motion held {@code age} seconds ago; absent without position, speed or heading.
   */
  static Optional<Mover> of(Motion motion, double age, double length) {
    if (motion.speed().isEmpty() || motion.heading().isEmpty()) {
      return Optional.empty();
    }
    double speed = motion.speed().getAsDouble();
    double curvature = speed < MIN_SPEED ? 0 : -motion.yawRate().orElse(0) / speed;
    return motion
        .position()
        .map(
            front ->
                new Mover(
                        front,
                        motion.altitude(),
                        speed,
                        motion.heading().getAsDouble(),
                        motion.acceleration().orElse(0),
                        curvature,
                        length)
                    .after(age));
  }

  /** Where it will be if it keeps its acceleration, down to a stop, and its curve. */
  Mover after(double seconds) {
    if (seconds == 0) {
      return this;
    }
    double moving = acceleration < 0 ? Math.min(seconds, speed / -acceleration) : seconds;
    double metres = speed * moving + acceleration * moving * moving / 2;
    double half = Math.toRadians(curvature * metres / 2);
    double chord = half == 0 ? metres : metres * Math.sin(half) / half;
    return new Mover(
        front.plus(Displacement.along(heading + Math.toDegrees(half), chord)),
        altitude,
        Math.max(0, speed + acceleration * moving),
        Angles.heading(heading + curvature * metres),
        acceleration,
        curvature,
        length);
  }

  /** Metres above or below another altitude; 0 where either is unknown. */
  double heightFrom(OptionalDouble other) {
    return altitude.isPresent() && other.isPresent()
        ? Math.abs(altitude.getAsDouble() - other.getAsDouble())
        : 0;
  }
}
