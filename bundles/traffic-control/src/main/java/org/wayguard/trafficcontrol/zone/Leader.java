package org.wayguard.trafficcontrol.zone;

import org.wayguard.api.geo.Angles;

/**
 * A vehicle ahead that goes the same way. It cannot stop on the spot, so the zone that is kept free
 * of it, and of nothing else, is shorter.
 *
 * @param speed along the follower's direction of travel, in m/s
 * @param deceleration the hardest that it can brake, positive, in m/s²
 */
public record Leader(double speed, double deceleration) {
  /** An obstacle that may stay where it is, and so gets the whole zone. */
  public static final Leader NONE = new Leader(0, 1);

  private static final double SAME_WAY_DEGREES = 45;

  /** Throws {@link IllegalArgumentException} with the range of a value that is outside it. */
  public Leader {
    Quantity.LEADER_SPEED.check(speed);
    Quantity.LEADER_DECELERATION.check(deceleration);
  }

  /**
   * Another vehicle as a leader, or {@link #NONE} unless it goes the same way within 45°.
   *
   * @param angle degrees between the two directions of travel, which for a reversing vehicle is
   *     opposite to its heading
   */
  public static Leader atAngle(double angle, double speed, double deceleration) {
    return Math.abs(Angles.signed(angle)) < SAME_WAY_DEGREES
        ? new Leader(speed * Math.cos(Math.toRadians(angle)), deceleration)
        : NONE;
  }

  /**
   * The least way that it goes on. It is taken to brake at least as hard as the follower: otherwise
   * the two come closest before they stand, and comparing the places where they stop misses that.
   */
  double brakingDistance(Limits follower) {
    return speed * speed / (2 * Math.max(deceleration, follower.deceleration()));
  }
}
