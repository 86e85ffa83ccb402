package org.wayguard.brakeactuator;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.trackmessages.VehicleState;

/**
 * The vehicle's own position and speed, as the brake and traffic control need them. Any thread may
 * call it.
 */
final class Whereabouts {
  /** m/s; a receiver has a course well below this, so a vehicle without one can only creep. */
  private static final double CREEPING = 1;

  /** {@code time} is monotonic. */
  private record Fix(long time, double speed) {}

  private final Rig rig;
  private volatile Optional<Fix> fix = Optional.empty();

  Whereabouts(Rig rig) {
    this.rig = rig;
  }

  /** Takes an ego state, and gives what it tells traffic control, if it is complete. */
  Optional<VehicleState> locate(EgoState ego, DrivingMode mode, Plan plan) {
    Motion motion = ego.motion();
    double speed = motion.speed().orElse(Double.NaN);
    if (motion.position().isEmpty()
        || !Double.isFinite(speed)
        || (motion.heading().isEmpty() && speed > CREEPING)) {
      return Optional.empty();
    }
    // A state that has waited in the station's queue is as old as its time says.
    double age =
        Math.min(
            Math.max(0, Seconds.between(ego.time(), rig.clock().now())), plan.positionTimeout());
    fix =
        Optional.of(
            new Fix(rig.clock().monotonicNanos() - Seconds.toDuration(age).toNanos(), speed));
    double facing =
        motion.heading().isPresent()
            ? motion.heading().getAsDouble() + (motion.reversing() ? 180 : 0)
            : plan.parkedHeading();
    return Optional.of(
        new VehicleState(
            ego.time(),
            motion.position().get(),
            motion.reversing() ? -speed : speed,
            Angles.heading(facing),
            mode,
            motion.confidence().position().stream().mapToDouble(ErrorEllipse::semiMajor).findAny(),
            OptionalDouble.empty(),
            OptionalDouble.empty()));
  }

  boolean known(Plan plan) {
    return fresh(plan).isPresent();
  }

  /** Without a sign. That of the vehicle's own bus comes first. */
  OptionalDouble speed(Plan plan) {
    OptionalDouble wheels = rig.signals().speed();
    return wheels.isPresent()
        ? OptionalDouble.of(Math.abs(wheels.getAsDouble()))
        : fresh(plan).map(last -> OptionalDouble.of(last.speed())).orElse(OptionalDouble.empty());
  }

  private Optional<Fix> fresh(Plan plan) {
    return fix.filter(
        last ->
            rig.clock().monotonicNanos() - last.time()
                < Seconds.toDuration(plan.positionTimeout()).toNanos());
  }
}
