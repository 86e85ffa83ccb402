package org.wayguard.trafficcontrol.zone;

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

  /** Throws {@link IllegalArgumentException} with the range of a value that is outside it. */
  public Leader {
    Quantity.LEADER_SPEED.check(speed);
    Quantity.LEADER_DECELERATION.check(deceleration);
  }

  /**
   * The least way that it goes on. It is taken to brake at least as hard as the follower: otherwise
   * the two come closest before they stand, and comparing the places where they stop misses that.
   */
  double brakingDistance(Limits follower) {
    return speed * speed / (2 * Math.max(deceleration, follower.deceleration()));
  }
}
