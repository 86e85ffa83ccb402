package org.wayguard.trafficcontrol.opendrive;

import org.wayguard.api.data.BadInputException;

/** The polynomial a + b·p + c·p² + d·p³, where p is the distance from {@code origin}. */
record Cubic(double origin, double a, double b, double c, double d) {
  static final Cubic ZERO = new Cubic(0, 0, 0, 0, 0);

  /** Reads the attributes a to d, each with a suffix to its name. */
  static Cubic read(Element element, double origin, String suffix) throws BadInputException {
    return new Cubic(
        origin,
        element.number("a" + suffix),
        element.number("b" + suffix),
        element.number("c" + suffix),
        element.number("d" + suffix));
  }

  double at(double s) {
    double p = s - origin;
    return a + p * (b + p * (c + p * d));
  }

  double slope(double s) {
    double p = s - origin;
    return b + p * (2 * c + p * 3 * d);
  }

  /** No less than the largest magnitude on an interval: Taylor's series about its middle. */
  double bound(double from, double to) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double bend = c + 3 * d * (middle - origin);
    return Math.abs(at(middle))
        + half * (Math.abs(slope(middle)) + half * (Math.abs(bend) + half * Math.abs(d)));
  }
}
