package org.wayguard.trafficcontrol.zone;

/** An angle with its cosine and sine, so that sums of angles need no trigonometry. */
record Angle(double radians, double cos, double sin) {
  static Angle of(double radians) {
    return new Angle(radians, Math.cos(radians), Math.sin(radians));
  }

  /** The cosine of what is left of this angle, 0 to π, after turning by up to {@code turn}. */
  double cosineAfter(Angle turn) {
    return radians <= turn.radians ? 1 : cos * turn.cos + sin * turn.sin;
  }
}
