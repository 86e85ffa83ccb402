package org.wayguard.surroundings.tracking;

import org.wayguard.api.geo.Displacement;

/** A covariance on the ground, of east and north. */
record Spread(double ee, double en, double nn) {
  /** From standard deviations along and across a unit vector. */
  static Spread of(Displacement axis, double along, double across) {
    double more = along * along - across * across;
    return new Spread(
        across * across + more * axis.east() * axis.east(),
        more * axis.east() * axis.north(),
        across * across + more * axis.north() * axis.north());
  }

  Spread plus(Spread other) {
    return new Spread(ee + other.ee, en + other.en, nn + other.nn);
  }

  /** The variance along a unit vector. */
  double along(Displacement axis) {
    return ee * axis.east() * axis.east()
        + 2 * en * axis.east() * axis.north()
        + nn * axis.north() * axis.north();
  }

  Displacement majorAxis() {
    double angle = Math.atan2(2 * en, ee - nn) / 2;
    return new Displacement(Math.cos(angle), Math.sin(angle));
  }

  /** The root of the summed variances: at least the largest standard deviation. */
  double size() {
    return Math.sqrt(ee + nn);
  }

  double determinant() {
    return ee * nn - en * en;
  }

  /** The squared Mahalanobis length of a step. */
  double surprise(Displacement step) {
    return (nn * step.east() * step.east()
            - 2 * en * step.east() * step.north()
            + ee * step.north() * step.north())
        / determinant();
  }
}
