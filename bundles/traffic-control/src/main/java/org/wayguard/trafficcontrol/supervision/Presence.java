package org.wayguard.trafficcontrol.supervision;

/**
 * An obstacle in one turn.
 *
 * @param age seconds for which it has moved and grown since its report
 * @param radius metres round its outline by now
 * @param lost whether its source has fallen silent, so that its velocity tells nothing more
 */
record Presence(Obstacle obstacle, Report report, double age, double radius, boolean lost) {
  static Presence of(
      Obstacle obstacle, Report report, long now, double timeout, double acceleration) {
    double age = report.age(now, timeout);
    return new Presence(
        obstacle, report, age, obstacle.radiusAt(age, acceleration), report.silence(now) > timeout);
  }

  double speed() {
    return obstacle.movement.speed();
  }

  /** Metres that it has gone since its report. */
  double travelled() {
    return speed() * age;
  }

  /** A tracker reports so seldom that it may have gone any way since. */
  boolean anyWay() {
    return report.source() == Report.Source.TRACKER;
  }
}
