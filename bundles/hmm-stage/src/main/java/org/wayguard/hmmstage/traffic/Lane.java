package org.wayguard.hmmstage.traffic;

import java.util.List;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/**
 * The arc that a vehicle has lately driven along, which stands in for a map.
 *
 * @param heading at the origin
 * @param curvature degrees by which the heading grows in a metre
 */
record Lane(Position origin, double heading, double curvature) {
  static final double WIDTH = 3.5;

  /** In m². Headings that spread over less way than this tell little of a bend, and are damped. */
  private static final double LEAST_SPREAD = 25;

  /** A place in lane-fixed coordinates, in metres from the origin and from the arc. */
  record Point(double along, double left) {}

  /** The least-squares line through a trail's headings over its way, laid through its middle. */
  static Lane of(Trail trail) {
    List<Fix> fixes = trail.fixes();
    Fix middle = fixes.get(fixes.size() / 2);
    double way = 0;
    double turn = 0;
    double waySquared = 0;
    double product = 0;
    for (Fix fix : fixes) {
      double s = middle.position().to(fix.position()).ahead(middle.heading());
      double angle = Angles.signed(fix.heading() - middle.heading());
      way += s / fixes.size();
      turn += angle / fixes.size();
      waySquared += s * s / fixes.size();
      product += s * angle / fixes.size();
    }
    double curvature = (product - way * turn) / Math.max(waySquared - way * way, LEAST_SPREAD);
    return new Lane(middle.position(), middle.heading() + turn - curvature * way, curvature);
  }

  Point locate(Position position) {
    Displacement step = origin.to(position);
    double x = step.ahead(heading);
    double y = step.left(heading);
    double k = -Math.toRadians(curvature);
    // Polar coordinates round the centre of the bend, in a form that holds on a straight too.
    double radius = Math.hypot(k * x, 1 - k * y);
    double along = k == 0 ? x : Math.atan2(k * x, 1 - k * y) / k;
    return new Point(along, (2 * y - k * (x * x + y * y)) / (1 + radius));
  }

  double headingAt(double along) {
    return Angles.heading(heading + curvature * along);
  }
}
