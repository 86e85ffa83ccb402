package org.wayguard.simulator.ground;

import org.wayguard.simulator.Pose;

/**
 * Anything on the ground but the supervised car. Its front follows its route, whatever happens.
 *
 * @param name its ID in the topics
 */
record Actor(String name, Figure figure, Route route, Source source) {
  /** How traffic control learns of it. */
  enum Source {
    STATE,
    TRACKER,
    /** A mast's finished {@code objects}. */
    MAST,
    /** Raw data, from which the surroundings bundle must find it. */
    RAW,
    /** It does not: a guard rail, or a car that nobody knows of. */
    NONE
  }

  /** Where a car's rear axle is, which trails the front, as a share of its length. */
  private static final double TRAILING = 0.8;

  Pose at(double second) {
    double metres = route.pace().metres(second);
    return new Pose(
        route.point(metres),
        route.pace().speed(second),
        route.heading(metres - TRAILING * figure.length(), metres),
        route.pace().acceleration(second),
        0);
  }
}
