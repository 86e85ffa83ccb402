package org.wayguard.trustsystem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.vehicle.RadarTrack;

/**
 * A vehicle's report held against the radar's target.
 *
 * @param gap metres from our front to its rear, by the positions
 * @param mismatch metres between where it says it is and where the target is
 * @param tolerance metres that the errors of both positions explain
 */
record Comparison(double gap, double mismatch, double tolerance) {
  /** Metres beyond the tolerance at which nothing is left of the match. */
  private static final double FADE = 2.5;

  /** Metres of stated error that count at most, so that a liar cannot buy slack. */
  private static final double MAX_STATED_ERROR = 3;

  /** Half the m/s² by which a vehicle may have braked or sped up unnoticed since its report. */
  private static final double UNNOTICED = 1;

  /** By the report as it came, moved on by its age, and less the vehicle's length. */
  static OptionalDouble gap(Scene scene, Vehicle vehicle) {
    Pose own = scene.pose();
    double heading =
        own.heading()
            + vehicle
                .model
                .at(scene.time())
                .map(other -> Angles.signed(other.heading() - own.heading()) / 2)
                .orElse(0.0);
    return Scale.of(
        vehicle
            .reported(scene.time())
            .map(own.front()::to)
            .map(step -> Math.copySign(step.length(), step.ahead(heading)) - vehicle.length()));
  }

  /** Absent where the vehicle gives no position. */
  static Optional<Comparison> of(
      Scene scene, Vehicle vehicle, RadarTrack target, TrustSettings settings) {
    OptionalDouble gap = gap(scene, vehicle);
    if (gap.isEmpty()) {
      return Optional.empty();
    }
    double across =
        scene
            .find(vehicle)
            .map(Neighbour::offset)
            .map(
                offset ->
                    target.left().isPresent()
                        ? Math.abs(offset.offAxis() - target.left().getAsDouble())
                        : offset.leastAside())
            .orElse(0.0);
    double stated =
        vehicle.cam().motion().confidence().position().map(ErrorEllipse::semiMajor).orElse(0.0);
    double age = scene.time() - vehicle.model.time();
    return Optional.of(
        new Comparison(
            gap.getAsDouble(),
            // An echo comes from anywhere across the rear, and headings err: half a lane is free.
            Math.hypot(
                gap.getAsDouble() - RadarTarget.distance(target),
                Math.max(0, across - settings.laneWidth() / 2)),
            Math.max(
                    settings.radarTolerance(),
                    Math.hypot(
                        Math.min(scene.ego().error(), Ego.USELESS_ERROR),
                        Math.min(stated, MAX_STATED_ERROR)))
                + UNNOTICED * age * age));
  }

  double score() {
    return Scale.between(mismatch, tolerance, tolerance + FADE);
  }

  boolean agrees() {
    return score() > 0.5;
  }
}
