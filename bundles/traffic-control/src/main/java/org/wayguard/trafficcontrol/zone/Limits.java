package org.wayguard.trafficcontrol.zone;

/**
 * What a vehicle can do between a stop command and standstill.
 *
 * @param wheelbase in metres
 * @param steeringAngle the largest, in degrees
 * @param acceleration the most that it can gain during the delay, in m/s²
 * @param deceleration of the emergency brake, positive, in m/s²
 * @param delay seconds until the brake acts in full
 * @param friction the most side grip that the tyres can have, in g
 */
public record Limits(
    double wheelbase,
    double steeringAngle,
    double acceleration,
    double deceleration,
    double delay,
    double friction) {
  /**
   * A passenger car. More grip means tighter turns and a wider zone, so the friction is that of
   * good tyres on dry asphalt.
   */
  public static final Limits CAR = new Limits(2.9, 35, 3, 7, 0.3, 1.2);

  private static final double GRAVITY = 9.81;

  /** Throws {@link IllegalArgumentException} with the range of a value that is outside it. */
  public Limits {
    Quantity.WHEELBASE.check(wheelbase);
    Quantity.STEERING_ANGLE.check(steeringAngle);
    Quantity.ACCELERATION.check(acceleration);
    Quantity.DECELERATION.check(deceleration);
    Quantity.DELAY.check(delay);
    Quantity.FRICTION.check(friction);
  }

  /** The radius of the rear axle's path at full lock, by the kinematic bicycle model. */
  double steeringRadius() {
    return wheelbase / Math.tan(Math.toRadians(steeringAngle));
  }

  /** The tightest turn that the tyres hold at a speed. */
  double frictionRadius(double speed) {
    return speed * speed / (friction * GRAVITY);
  }

  double turningRadius(double speed) {
    return Math.max(steeringRadius(), frictionRadius(speed));
  }

  /** The way covered at full acceleration. */
  double runUp(double speed, double seconds) {
    return speed * seconds + acceleration * seconds * seconds / 2;
  }

  /** The way to standstill, with full acceleration for some seconds first. */
  double stoppingDistance(double speed, double seconds) {
    double top = speed + acceleration * seconds;
    return runUp(speed, seconds) + top * top / (2 * deceleration);
  }
}
