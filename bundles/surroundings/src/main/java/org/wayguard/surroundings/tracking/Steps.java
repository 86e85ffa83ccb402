package org.wayguard.surroundings.tracking;

import org.wayguard.api.geo.Displacement;

/** Arithmetic on vectors of the ground. */
final class Steps {
  private Steps() {}

  static Displacement plus(Displacement a, Displacement b) {
    return new Displacement(a.east() + b.east(), a.north() + b.north());
  }

  static Displacement minus(Displacement a, Displacement b) {
    return new Displacement(a.east() - b.east(), a.north() - b.north());
  }

  static double dot(Displacement a, Displacement b) {
    return a.east() * b.east() + a.north() * b.north();
  }

  /** The unit vector of the same direction; north for a vector without one. */
  static Displacement unit(Displacement step) {
    double length = step.length();
    return length == 0
        ? new Displacement(0, 1)
        : new Displacement(step.east() / length, step.north() / length);
  }
}
