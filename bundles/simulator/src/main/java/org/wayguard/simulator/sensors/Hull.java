package org.wayguard.simulator.sensors;

import java.util.ArrayList;
import java.util.List;

/** A solid's surface as rays from one point meet it. */
final class Hull {
  /** The corners of the polygon that stands for a cylinder's outline. */
  private static final int ROUND_CORNERS = 16;

  private final Solid solid;
  private final Vector foot;
  private final Vector ahead;
  private final Vector left;

  /** The rays' origin along the solid's own axes, from the middle of its base. */
  private final Vector eye;

  Hull(Solid solid, Ground ground, Vector origin) {
    this.solid = solid;
    foot = ground.above(solid.east(), solid.north(), 0);
    ahead = Vector.along(solid.heading());
    left = ahead.left();
    Vector offset = origin.minus(foot);
    eye = new Vector(offset.dot(ahead), offset.dot(left), offset.z());
  }

  Solid solid() {
    return solid;
  }

  Vector velocity() {
    return ahead.times(solid.speed());
  }

  /** The centre of a sphere that holds it. */
  Vector centre() {
    return point(0, 0, solid.height() / 2);
  }

  /** The radius of that sphere. */
  double reach() {
    return new Vector(solid.length(), solid.width(), solid.height()).length() / 2;
  }

  /** The corners of its outline at a share of its height. */
  List<Vector> corners(double share) {
    int count = solid.round() ? ROUND_CORNERS : 4;
    double stretch = solid.round() ? 0.5 : Math.sqrt(0.5);
    List<Vector> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / count;
      corners.add(
          point(
              stretch * solid.length() * Math.cos(angle),
              stretch * solid.width() * Math.sin(angle),
              share * solid.height()));
    }
    return corners;
  }

  /** Its point that is nearest to the origin. */
  Vector nearest() {
    double z = Math.max(0, Math.min(solid.height(), eye.z()));
    if (solid.round()) {
      double scale = Math.min(1, solid.width() / 2 / Math.hypot(eye.x(), eye.y()));
      return point(scale * eye.x(), scale * eye.y(), z);
    }
    return point(
        Math.copySign(Math.min(Math.abs(eye.x()), solid.length() / 2), eye.x()),
        Math.copySign(Math.min(Math.abs(eye.y()), solid.width() / 2), eye.y()),
        z);
  }

  /** How many lengths of a direction it takes to meet the surface from outside; else infinity. */
  double hit(double east, double north, double up) {
    double x = east * ahead.x() + north * ahead.y();
    double y = east * left.x() + north * left.y();
    double middle = eye.z() - solid.height() / 2;
    double enter = crossing(middle, up, solid.height(), -1);
    double leave = crossing(middle, up, solid.height(), 1);
    if (solid.round()) {
      double a = x * x + y * y;
      double b = eye.x() * x + eye.y() * y;
      double c = eye.x() * eye.x() + eye.y() * eye.y() - solid.width() * solid.width() / 4;
      // A ray that misses gives NaN, which fails the last test.
      double root = Math.sqrt(b * b - a * c);
      enter = Math.max(enter, (-b - root) / a);
      leave = Math.min(leave, (-b + root) / a);
    } else {
      enter =
          Math.max(
              enter,
              Math.max(
                  crossing(eye.x(), x, solid.length(), -1),
                  crossing(eye.y(), y, solid.width(), -1)));
      leave =
          Math.min(
              leave,
              Math.min(
                  crossing(eye.x(), x, solid.length(), 1), crossing(eye.y(), y, solid.width(), 1)));
    }
    return enter > 0 && enter <= leave ? enter : Double.POSITIVE_INFINITY;
  }

  /** Where a ray enters (side −1) or leaves (side 1) a slab that is centred on zero. */
  private static double crossing(double start, double step, double thickness, int side) {
    return (side * Math.copySign(thickness / 2, step) - start) / step;
  }

  private Vector point(double forward, double leftward, double up) {
    return foot.plus(forward, ahead).plus(leftward, left).plus(up, new Vector(0, 0, 1));
  }
}
