package org.wayguard.api.geo;

/**
 * The region that holds a true position with 95 % probability.
 *
 * @param semiMajor metres
 * @param semiMinor metres
 * @param orientation the heading of the major axis
 */
public record ErrorEllipse(double semiMajor, double semiMinor, double orientation) {
  public static ErrorEllipse circle(double radius) {
    return new ErrorEllipse(radius, radius, 0);
  }
}
