package org.wayguard.simulator.sensors;

/** A plane through the origin, by the metres that it rises in a metre to the east and the north. */
public record Ground(double riseEast, double riseNorth) {
  public static final Ground LEVEL = new Ground(0, 0);

  /** The point at a height above the ground. */
  Vector above(double east, double north, double height) {
    return new Vector(east, north, riseEast * east + riseNorth * north + height);
  }

  /** A normal, scaled so that its product with a point is the point's height above the ground. */
  Vector normal() {
    return new Vector(-riseEast, -riseNorth, 1);
  }
}
