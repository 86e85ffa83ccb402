package org.wayguard.trafficcontrol.zone;

/**
 * The stops that one zone covers: those from any speed in an interval.
 *
 * @param slowest the interval's start, without a sign, in m/s
 * @param fastest its end
 * @param age seconds since the speed and the position were true
 * @param leaderDistance the least way that the obstacle goes on, in metres
 */
record EmergencyStop(
    Body body,
    Limits limits,
    boolean reversing,
    double slowest,
    double fastest,
    double age,
    double leaderDistance) {
  /** The stop from one speed, which is negative in reverse. */
  static EmergencyStop from(Body body, Limits limits, double speed, double age, Leader leader) {
    Quantity.SPEED.check(speed);
    Quantity.AGE.check(age);
    double pace = Math.abs(speed);
    return new EmergencyStop(
        body, limits, speed < 0, pace, pace, age, leader.brakingDistance(limits));
  }

  /** Until the brake acts. Old data is as bad as a slow brake. */
  double unbrakedSeconds() {
    return limits.delay() + age;
  }

  double topSpeed() {
    return fastest + limits.acceleration() * unbrakedSeconds();
  }

  /** The longest way to standstill. */
  double stoppingDistance() {
    return limits.stoppingDistance(fastest, unbrakedSeconds());
  }

  /** The way that the zone covers: less behind a leader, but all that may be driven already. */
  double reach() {
    return Math.max(stoppingDistance() - leaderDistance, limits.runUp(fastest, age));
  }

  /** From the rear axle to the end that goes first. */
  double leadingEnd() {
    return reversing ? body.rear() : body.front();
  }

  double trailingEnd() {
    return reversing ? body.front() : body.rear();
  }

  /** The sign of x in the direction of travel. */
  int direction() {
    return reversing ? -1 : 1;
  }

  EmergencyStop behind(Leader leader) {
    return new EmergencyStop(
        body, limits, reversing, slowest, fastest, age, leader.brakingDistance(limits));
  }

  EmergencyStop otherWay() {
    return new EmergencyStop(body, limits, !reversing, slowest, fastest, age, leaderDistance);
  }
}
