package org.wayguard.surroundings.tracking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/**
 * One object as one sensor follows it. Nothing in it changes once it is made.
 *
 * @param number its own, among all sensors
 * @param label the number of the oldest track that it was joined with
 * @param filter about {@code position}
 * @param body from {@code position}
 * @param misses frames in a row without it
 * @param age seconds since it was first seen
 * @param unseen seconds since it was last seen
 */
record Track(
    long number,
    long label,
    Position position,
    Kalman filter,
    Body body,
    int hits,
    int misses,
    double age,
    double unseen,
    boolean confirmed) {
  /** m/s; a Doppler bin, and limbs and wheels that move otherwise than the whole. */
  private static final double RADIAL_ERROR = 0.5;

  /** Three standard deviations, squared. */
  static final double RADIAL_GATE = 9;

  static Track born(long number, Position sensor, Plot plot) {
    return new Track(
        number,
        number,
        sensor.plus(plot.centre()),
        Kalman.born(plot.spread()),
        plot.body().from(plot.centre()),
        1,
        0,
        0,
        0,
        false);
  }

  /** Some time on, as if it were missed then. */
  Track after(double seconds) {
    Kalman next = filter.copy();
    if (!body.isStructure()) {
      next.predict(seconds);
    }
    Position there = position.plus(next.recentre());
    return new Track(
        number,
        label,
        there,
        next,
        body,
        hits,
        misses + 1,
        age + seconds,
        unseen + seconds,
        confirmed);
  }

  /** The outline stays where it was measured; only the centre is smoothed. */
  Track seenAs(Plot plot, Position sensor) {
    Displacement predicted = sensor.to(position);
    Kalman next = plot.body().isStructure() ? Kalman.born(plot.spread()) : filter.copy();
    next.update(Kalman.POSITION, Steps.minus(plot.centre(), predicted), plot.spread());
    // A speed beyond a radar's unambiguous range is folded back, and must not steer the track.
    if (plot.radialSpeed().isPresent() && radialSurprise(next, plot) < RADIAL_GATE) {
      next.update(
          Kalman.VELOCITY,
          plot.sight(),
          plot.radialSpeed().getAsDouble(),
          RADIAL_ERROR * RADIAL_ERROR);
    }
    Displacement centre = Steps.plus(predicted, next.recentre());
    Body seen = plot.body().from(centre);
    return new Track(
        number,
        label,
        sensor.plus(centre),
        next,
        body.isStructure() ? seen : seen.orKindOf(body),
        Math.min(hits + 1, Short.MAX_VALUE),
        0,
        age,
        0,
        confirmed);
  }

  /** How ill a plot's radial speed fits a filter, in squared standard deviations. */
  static double radialSurprise(Kalman filter, Plot plot) {
    if (plot.radialSpeed().isEmpty()) {
      return 0;
    }
    double off =
        plot.radialSpeed().getAsDouble() - Steps.dot(filter.get(Kalman.VELOCITY), plot.sight());
    return off
        * off
        / (filter.spread(Kalman.VELOCITY).along(plot.sight()) + RADIAL_ERROR * RADIAL_ERROR);
  }

  /** With another filter's velocity weighed in, and in the same place. */
  Track movingWith(Kalman other) {
    Kalman next = filter.copy();
    next.update(Kalman.VELOCITY, other.get(Kalman.VELOCITY), other.spread(Kalman.VELOCITY));
    next.recentre();
    return new Track(number, label, position, next, body, hits, misses, age, unseen, confirmed);
  }

  Track confirm() {
    return new Track(number, label, position, filter, body, hits, misses, age, unseen, true);
  }

  Track labelled(long value) {
    return new Track(number, value, position, filter, body, hits, misses, age, unseen, confirmed);
  }

  /** In api and JDK types, for a handover. */
  List<Object> saved() {
    return List.of(
        number,
        label,
        position,
        Arrays.stream(filter.numbers()).boxed().toList(),
        body.outline(),
        body.radius(),
        body.kind(),
        hits,
        misses,
        age,
        unseen,
        confirmed);
  }

  static Track restore(List<?> saved) {
    return new Track(
        (Long) saved.get(0),
        (Long) saved.get(1),
        (Position) saved.get(2),
        new Kalman(((List<?>) saved.get(3)).stream().mapToDouble(Double.class::cast).toArray()),
        new Body(
            ((List<?>) saved.get(4)).stream().map(Displacement.class::cast).toList(),
            (Double) saved.get(5),
            ((Optional<?>) saved.get(6)).map(String.class::cast)),
        (Integer) saved.get(7),
        (Integer) saved.get(8),
        (Double) saved.get(9),
        (Double) saved.get(10),
        (Boolean) saved.get(11));
  }
}
