package org.wayguard.kalmanstage;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrix4x4;
import org.wayguard.api.check.Observation;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.time.Seconds;

/**
 * A CAM as a measurement of east, north and their rates.
 *
 * @param time Unix seconds by the sender's clock
 * @param received Unix seconds by ours
 * @param speed in m/s
 * @param velocity the step of one second; absent where the CAM does not tell it
 * @param confidence metres that the sender says its position can be off, capped; 0 if it does not
 * @param noise the measurement covariance R
 */
record Claim(
    double time,
    double received,
    Position position,
    OptionalDouble speed,
    Optional<Displacement> velocity,
    double confidence,
    DMatrix4x4 noise) {

  /** The 95 % bound of a normal error in standard deviations: in one dimension, and in two. */
  private static final double LINE_95 = 1.96;

  private static final double ELLIPSE_95 = 2.448;

  /** Metres. No sender is held to better than the lane-level accuracy that it can keep up. */
  private static final double MIN_POSITION_CONFIDENCE = 1;

  /** In m/s and degrees: what GNSS gives at best, and about the most that a CAM can state. */
  private static final double MIN_SPEED_CONFIDENCE = 0.5;

  static final double MAX_SPEED_CONFIDENCE = 1.3;
  private static final double MIN_HEADING_CONFIDENCE = 1;
  private static final double MAX_HEADING_CONFIDENCE = 12.5;

  /** Below this speed in m/s, a receiver often gives no heading and none is needed. */
  static final double STANDSTILL = 0.5;

  /** The variance of a velocity that was not measured, in m²/s². */
  private static final double UNMEASURED = 1e6;

  /** Absent for a DENM, which tells of an event, and for a CAM without a position. */
  static Optional<Claim> of(Observation observation, double maxConfidence) {
    Motion motion = observation.message().motion();
    if (!(observation.message() instanceof Cam) || motion.position().isEmpty()) {
      return Optional.empty();
    }
    ErrorEllipse ellipse = motion.confidence().position().orElse(ErrorEllipse.circle(0));
    double major = Math.min(ellipse.semiMajor(), maxConfidence);
    double minor = Math.min(ellipse.semiMinor(), maxConfidence);
    DMatrix4x4 noise = new DMatrix4x4();
    setBlock(
        noise,
        0,
        ellipse.orientation(),
        Math.max(major, MIN_POSITION_CONFIDENCE) / ELLIPSE_95,
        Math.max(minor, MIN_POSITION_CONFIDENCE) / ELLIPSE_95);
    Optional<Displacement> velocity = velocity(motion);
    if (velocity.isPresent()) {
      setVelocityNoise(noise, motion);
    } else {
      noise.a33 = UNMEASURED;
      noise.a44 = UNMEASURED;
    }
    return Optional.of(
        new Claim(
            Seconds.sinceEpoch(observation.time()),
            Seconds.sinceEpoch(observation.received()),
            motion.position().get(),
            motion.speed(),
            velocity,
            Math.max(0, Math.max(major, minor)),
            noise));
  }

  /** This claim with a confidence of {@code metres} at least. */
  Claim trustedTo(double metres) {
    return new Claim(
        time, received, position, speed, velocity, Math.max(confidence, metres), noise);
  }

  private static Optional<Displacement> velocity(Motion motion) {
    if (motion.speed().isEmpty()) {
      return Optional.empty();
    }
    double speed = motion.speed().getAsDouble();
    // In reverse, some senders report where they face and others where they go.
    if (motion.heading().isEmpty() || motion.reversing()) {
      return speed < STANDSTILL ? Optional.of(Steps.NONE) : Optional.empty();
    }
    return Optional.of(Displacement.along(motion.heading().getAsDouble(), speed));
  }

  private static void setVelocityNoise(DMatrix4x4 noise, Motion motion) {
    Confidence confidence = motion.confidence();
    double along = bounded(confidence.speed(), MIN_SPEED_CONFIDENCE, MAX_SPEED_CONFIDENCE);
    double degrees = bounded(confidence.heading(), MIN_HEADING_CONFIDENCE, MAX_HEADING_CONFIDENCE);
    double across = Math.max(along, motion.speed().orElse(0) * Math.toRadians(degrees));
    setBlock(noise, 2, motion.heading().orElse(0), along / LINE_95, across / LINE_95);
  }

  private static double bounded(OptionalDouble reported, double floor, double cap) {
    return Math.max(floor, Math.min(cap, reported.orElse(floor)));
  }

  /** Writes the covariance of standard deviations along and across a heading on the diagonal. */
  private static void setBlock(
      DMatrix4x4 matrix, int at, double heading, double along, double across) {
    Displacement unit = Displacement.along(heading, 1);
    double excess = along * along - across * across;
    matrix.set(at, at, across * across + excess * unit.east() * unit.east());
    matrix.set(at + 1, at + 1, across * across + excess * unit.north() * unit.north());
    matrix.set(at, at + 1, excess * unit.east() * unit.north());
    matrix.set(at + 1, at, matrix.get(at, at + 1));
  }
}
