package org.wayguard.trafficcontrol.supervision;

import org.locationtech.jts.geom.Coordinate;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.zone.Body;

/** Tells whether a sensor's object, a tracker or a CAM is a vehicle that reports itself. */
final class Echo {
  /** Seconds between a sighting and the nearest state, beyond which they cannot be compared. */
  private static final double MAX_APART = 0.35;

  /** Seconds of that time which widen the tolerance, so that a late state hides nobody. */
  private static final double MAX_SLACK_TIME = 0.15;

  /** m/s by which a turn moves a corner off the straight way. */
  private static final double SWING = 2;

  /** Seconds by which a scan's parts, or two clocks, may differ along the way. */
  private static final double SKEW = 0.03;

  /** m/s within which two velocities agree. */
  private static final double SAME_VELOCITY = 2;

  /** What keeps pace with a vehicle above this many m/s is not on foot. */
  private static final double RUNNING = 5;

  /** Metres more for such an object. */
  private static final double KEEPING_PACE = 0.5;

  /** Metres for a unit that is known to be the vehicle's own; its stated error adds up to 10 m. */
  private static final double OWN_UNIT = 3;

  private static final double MAX_OWN_ERROR = 10;

  private Echo() {}

  static boolean of(Vehicle vehicle, Stance stance, Presence seen, double tolerance) {
    Obstacle object = seen.obstacle();
    if (object.sighting.isEmpty()) {
      return false;
    }
    Obstacle.Sighting sighting = object.sighting.get();
    Body body = stance.body();
    double length = body.front() + body.rear();
    double reach = length + object.extent + OWN_UNIT + MAX_OWN_ERROR;
    if (stance.axle().distanceTo(object.frame)
        > reach + Math.abs(stance.state().speed()) * (seen.age() + MAX_APART)) {
      return false;
    }
    long born = seen.report().born();
    Vehicle.Fix fix = vehicle.nearest(born);
    double apart = (born - fix.born()) / 1e9;
    if (Math.abs(apart) > MAX_APART) {
      return false;
    }
    double speed = ((VehicleState) fix.report().content()).speed();
    Placement place = fix.front().ahead(speed * apart - length / 2).sees(object.frame);
    double halfLength = length / 2 + Math.abs(speed) * SKEW;
    double halfWidth = body.width() / 2;
    double furthest = 0;
    for (int i = 0; i < sighting.points().size(); i++) {
      Coordinate point = sighting.points().corner(i);
      furthest = Math.max(furthest, outside(place.apply(point.x, point.y), halfLength, halfWidth));
    }
    double centre = outside(place.apply(0, 0), halfLength, halfWidth);
    double mismatch = Math.hypot(seen.speed() * place.cos() - speed, seen.speed() * place.sin());
    double slack =
        tolerance + Math.min(Math.abs(apart), MAX_SLACK_TIME) * Math.min(Math.abs(speed), SWING);
    if (Math.abs(speed) > RUNNING && mismatch <= SAME_VELOCITY) {
      slack += KEEPING_PACE;
    }
    if (isOwn(stance, seen.report().source(), sighting.name())) {
      return furthest <= slack + OWN_UNIT + Math.min(sighting.error(), MAX_OWN_ERROR);
    } else if (seen.report().source() != Report.Source.SENSOR) {
      return !sighting.person() && furthest <= slack && mismatch <= SAME_VELOCITY;
    } else if (centre > 0) {
      return !sighting.person() && furthest + object.radius <= slack;
    }
    // A circle round the whole vehicle sticks out at its sides.
    double widest = object.outline.size() == 1 ? Math.hypot(length / 2, halfWidth) : 0;
    return furthest <= slack && object.radius <= widest + slack;
  }

  private static boolean isOwn(Stance stance, Report.Source source, String name) {
    VehicleProfile profile = stance.profile();
    return source != Report.Source.SENSOR
        && (name.equals(stance.id())
            || name.equals(source == Report.Source.CAM ? profile.station() : profile.tracker()));
  }

  /** The distance of a point from a rectangle about the origin. */
  private static double outside(Coordinate point, double halfLength, double halfWidth) {
    double along = Math.max(0, Math.abs(point.x) - halfLength);
    double across = Math.max(0, Math.abs(point.y) - halfWidth);
    return Math.sqrt(along * along + across * across);
  }
}
