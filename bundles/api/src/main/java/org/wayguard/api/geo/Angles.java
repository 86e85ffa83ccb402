package org.wayguard.api.geo;

/** Brings angles in degrees into their range. */
public final class Angles {
  private Angles() {}

  /** The same direction from −180 to 180. */
  public static double signed(double degrees) {
    return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
  }

  /** The same direction from 0 up to, but without, 360. */
  public static double heading(double degrees) {
    return degrees >= 0 && degrees < 360 ? degrees : (degrees % 360 + 360) % 360;
  }
}
