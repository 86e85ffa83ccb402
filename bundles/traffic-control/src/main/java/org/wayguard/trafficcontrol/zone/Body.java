package org.wayguard.trafficcontrol.zone;

/**
 * A vehicle's outline, a rectangle, in metres.
 *
 * @param front from the rear axle to the front end
 * @param rear from the rear axle to the rear end
 */
public record Body(double width, double front, double rear) {
  /** A large passenger car, 4.8 m long, to go with {@link Limits#CAR}. */
  public static final Body CAR = new Body(1.9, 3.8, 1.0);

  /** Throws {@link IllegalArgumentException} with the range of a value that is outside it. */
  public Body {
    Quantity.WIDTH.check(width);
    Quantity.FRONT.check(front);
    Quantity.REAR.check(rear);
  }
}
