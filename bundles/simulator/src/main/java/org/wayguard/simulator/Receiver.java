package org.wayguard.simulator;

import static java.util.Objects.requireNonNull;

import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.geo.Displacement;

/**
 * How good a vehicle's GNSS receiver is, and what is wrong with it.
 *
 * @param error scales the slow error of a good automotive receiver
 * @param delay seconds by which each position is older than its time stamp
 * @param jumps metres ahead of the truth, each from its second until the next
 * @param shadedFrom the second from which trees cover the road
 */
record Receiver(double error, double delay, SortedMap<Double, Double> jumps, double shadedFrom) {
  static final Receiver USUAL = new Receiver(1, 0, new TreeMap<>(), Double.POSITIVE_INFINITY);

  /** With corrections from a base station: good to about a decimetre. */
  static final Receiver DIFFERENTIAL = new Receiver(0.15, 0, USUAL.jumps, USUAL.shadedFrom);

  /** What trees make of the dilutions of precision, and so of the error. */
  private static final double SHADED_DILUTION = 3;

  /** Seconds in which the satellites are lost. */
  private static final double SHADING = 4;

  Receiver late(double seconds) {
    return new Receiver(error, seconds, jumps, shadedFrom);
  }

  /** Holds the truth and a place {@code metres} ahead or behind in turn, for 0.5 to 3 s each. */
  Receiver jumping(double metres, double until, Dice dice) {
    SortedMap<Double, Double> offsets = new TreeMap<>();
    for (double second = 0; second < until; second += dice.between(0.5, 3)) {
      offsets.put(second, offsets.size() % 2 == 0 ? 0 : metres * dice.sign());
    }
    return new Receiver(error, delay, offsets, shadedFrom);
  }

  Receiver shaded(double from) {
    return new Receiver(error, delay, jumps, from);
  }

  /** The factor on the dilutions of precision under an open sky. */
  double dilution(double second) {
    return 1 + (SHADED_DILUTION - 1) * Math.max(0, Math.min(1, (second - shadedFrom) / SHADING));
  }

  /** Where it puts the front of a vehicle, before any noise. */
  Displacement front(Course course, double second) {
    Displacement front = course.front(second - delay);
    SortedMap<Double, Double> past = jumps.headMap(second);
    if (past.isEmpty()) {
      return front;
    }
    return course.at(second - delay).point(-requireNonNull(past.get(past.lastKey())), 0);
  }
}
