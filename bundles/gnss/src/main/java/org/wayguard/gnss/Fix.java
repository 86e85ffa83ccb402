package org.wayguard.gnss;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;

/**
 * What a receiver says about one instant, or a part of that.
 *
 * @param timeOfDay since midnight UTC
 * @param time absent while the date is unknown
 * @param lost whether the receiver says that it has no position
 * @param motion of the antenna
 */
record Fix(
    Optional<Duration> timeOfDay,
    Optional<Instant> time,
    boolean lost,
    Motion motion,
    OptionalDouble hdop,
    OptionalDouble vdop) {
  static final Fix EMPTY = of(Motion.UNKNOWN);
  static final Fix LOST = EMPTY.lostIf(true);

  static Fix of(Motion motion) {
    return new Fix(
        Optional.empty(),
        Optional.empty(),
        false,
        motion,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  static Fix of(
      Optional<Position> position,
      OptionalDouble altitude,
      OptionalDouble speed,
      OptionalDouble course) {
    OptionalDouble none = OptionalDouble.empty();
    return of(new Motion(position, altitude, speed, course, none, none, false, Confidence.UNKNOWN));
  }

  static Fix of(Optional<ErrorEllipse> error) {
    return of(
        Motion.UNKNOWN.withConfidence(
            new Confidence(error, OptionalDouble.empty(), OptionalDouble.empty())));
  }

  boolean valid() {
    return !lost && motion.position().isPresent();
  }

  Fix at(Optional<Duration> sinceMidnight) {
    return new Fix(sinceMidnight, time, lost, motion, hdop, vdop);
  }

  Fix at(Instant instant) {
    return new Fix(
        Optional.of(TimeOfDay.of(instant)), Optional.of(instant), lost, motion, hdop, vdop);
  }

  Fix lostIf(boolean value) {
    return new Fix(timeOfDay, time, value, motion, hdop, vdop);
  }

  Fix withDilution(OptionalDouble horizontal, OptionalDouble vertical) {
    return new Fix(timeOfDay, time, lost, motion, horizontal, vertical);
  }

  /** This part joined with another of the same instant. Either can void the whole. */
  Fix and(Fix other) {
    Motion placed =
        motion.position().or(other.motion::position).map(motion::withPosition).orElse(motion);
    return new Fix(
            timeOfDay.or(other::timeOfDay),
            time.or(other::time),
            lost || other.lost,
            placed,
            hdop,
            vdop)
        .filledFrom(other);
  }

  /** This fix with the values that it lacks from another, apart from time and place. */
  Fix filledFrom(Fix other) {
    Motion more = other.motion;
    Motion filled =
        of(
                motion.position(),
                either(motion.altitude(), more.altitude()),
                either(motion.speed(), more.speed()),
                either(motion.heading(), more.heading()))
            .motion
            .withConfidence(
                motion.confidence().position().isPresent()
                    ? motion.confidence()
                    : more.confidence());
    return new Fix(
        timeOfDay, time, lost, filled, either(hdop, other.hdop), either(vdop, other.vdop));
  }

  /** As {@link #filledFrom}, if the other is less than {@code lifetime} seconds away. */
  Fix filledRecently(Fix other, double lifetime) {
    return since(other).filter(age -> Math.abs(age) < lifetime).isPresent()
        ? filledFrom(other)
        : this;
  }

  /** Seconds from an earlier fix to this one, if both have a time. */
  Optional<Double> since(Fix earlier) {
    return earlier.timeOfDay.flatMap(from -> timeOfDay.map(to -> TimeOfDay.between(from, to)));
  }

  static OptionalDouble either(OptionalDouble first, OptionalDouble second) {
    return first.isPresent() ? first : second;
  }
}
