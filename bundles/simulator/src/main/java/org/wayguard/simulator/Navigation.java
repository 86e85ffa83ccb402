package org.wayguard.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.PathPoint;

/** What a vehicle's GNSS receiver and inertial sensors make of its course, ten times a second. */
final class Navigation {
  /** The radius that holds 95 % of a circular normal distribution: √(−2 ln 0.05). */
  private static final double CIRCLE_95 = 2.448;

  private static final double INTERVAL_95 = 1.96;
  private static final int MILLIS_PER_FIX = 100;
  private static final int WAVES = 4;

  /** A reading, and the second of the scene at which it held. */
  record Fix(double second, Instant time, Motion motion) {}

  private final Course course;
  private final Receiver receiver;
  private final Position origin;
  private final Instant start;
  private final int phaseMillis;
  private final long seed;
  private final List<Wave> eastDrift = new ArrayList<>();
  private final List<Wave> northDrift = new ArrayList<>();
  private final double radius;
  private final double hdop;

  // Standard deviations of the white noise.
  private final double positionNoise;
  private final double speedNoise;
  private final double headingNoise;
  private final double accelerationNoise;
  private final double yawRateNoise;

  Navigation(
      Course course, Receiver receiver, Position origin, Instant start, double noise, Dice dice) {
    this.course = course;
    this.receiver = receiver;
    this.origin = origin;
    this.start = start;
    phaseMillis = (int) dice.between(0, MILLIS_PER_FIX);
    seed = dice.bits();
    hdop = dice.between(0.7, 1.5);
    // Orbits, atmosphere and multipath move a fix over tens of seconds to minutes.
    double drift = noise * hdop * dice.between(0.4, 0.7) * receiver.error();
    double amplitude = drift * Math.sqrt(2.0 / WAVES);
    for (int i = 0; i < WAVES; i++) {
      double period = 30 << i;
      eastDrift.add(Wave.draw(dice, amplitude, period * dice.between(1, 2)));
      northDrift.add(Wave.draw(dice, amplitude, period * dice.between(1, 2)));
    }
    positionNoise = noise * dice.between(0.02, 0.08);
    speedNoise = noise * dice.between(0.03, 0.1);
    headingNoise = noise * dice.between(0.1, 0.5);
    accelerationNoise = noise * dice.between(0.05, 0.15);
    yawRateNoise = noise * dice.between(0.1, 0.4);

    radius = Math.max(0.01, CIRCLE_95 * Math.hypot(drift, positionNoise));
  }

  double hdop(double second) {
    return hdop * receiver.dilution(second);
  }

  /** None is finer than a CAM can state. */
  private Confidence confidence(double second) {
    return new Confidence(
        Optional.of(ErrorEllipse.circle(radius * receiver.dilution(second))),
        OptionalDouble.of(Math.max(0.01, INTERVAL_95 * speedNoise)),
        OptionalDouble.of(Math.max(0.1, INTERVAL_95 * headingNoise)));
  }

  /** The fix by which a message is dated. */
  Fix at(Instant time) {
    return fix(Duration.between(start, time).toMillis());
  }

  /** The fixes from one second of the scene up to another. A fix is the same on every call. */
  List<Fix> fixes(double from, double to) {
    List<Fix> fixes = new ArrayList<>();
    long first = (long) Math.ceil((from * 1000 - phaseMillis) / MILLIS_PER_FIX);
    for (long millis = first * MILLIS_PER_FIX + phaseMillis;
        millis < to * 1000;
        millis += MILLIS_PER_FIX) {
      fixes.add(fix(millis));
    }
    return fixes;
  }

  /** Where it believed itself to be in the seconds before a fix, but not before {@code since}. */
  List<PathPoint> path(Fix fix, double since) {
    List<PathPoint> path = new ArrayList<>();
    Position last = fix.motion.position().orElseThrow();
    for (int age = 1; age <= 10 && fix.second - age >= since; age++) {
      Position point = position(fix.second - age, 0, 0);
      if (point.distanceTo(last) > 2) {
        path.add(new PathPoint(point, OptionalDouble.of(age)));
        last = point;
      }
    }
    return path;
  }

  private Fix fix(long millis) {
    double second = millis / 1000.0;
    Dice dice = new Dice(seed + millis);
    Pose pose = course.at(second);
    Position position = position(second, dice.error(positionNoise), dice.error(positionNoise));
    // Wheels that stand give no speed, and the heading is then held.
    double moving = pose.speed() > 0 ? 1 : 0;
    Motion motion =
        Motion.of(
                position,
                Math.max(0, pose.speed() + moving * dice.error(speedNoise)),
                Angles.heading(pose.heading() + moving * dice.error(headingNoise)))
            .withAcceleration(pose.acceleration() + dice.error(accelerationNoise))
            .withYawRate(pose.yawRate() + dice.error(yawRateNoise))
            .withConfidence(confidence(second));
    return new Fix(second, start.plusMillis(millis), motion);
  }

  private Position position(double second, double eastNoise, double northNoise) {
    double east = eastNoise;
    double north = northNoise;
    for (int i = 0; i < WAVES; i++) {
      east += eastDrift.get(i).at(second);
      north += northDrift.get(i).at(second);
    }
    Displacement front = receiver.front(course, second);
    double dilution = receiver.dilution(second);
    return origin.plus(
        new Displacement(front.east() + dilution * east, front.north() + dilution * north));
  }
}
