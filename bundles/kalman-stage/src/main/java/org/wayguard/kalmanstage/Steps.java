package org.wayguard.kalmanstage;

import org.wayguard.api.geo.Displacement;

/** The arithmetic of vectors on the ground. */
final class Steps {
  static final Displacement NONE = new Displacement(0, 0);

  private Steps() {}

  /** {@code a + factor · b}. */
  static Displacement add(Displacement a, double factor, Displacement b) {
    return new Displacement(a.east() + factor * b.east(), a.north() + factor * b.north());
  }

  static double dot(Displacement a, Displacement b) {
    return a.east() * b.east() + a.north() * b.north();
  }
}
