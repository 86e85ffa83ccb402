package org.wayguard.trafficcontrol.opendrive;

import java.util.Locale;
import org.wayguard.api.data.BadInputException;

/** The shape of one {@code <geometry>}, in the frame of its start. */
interface Curve {
  /** Radians. Thirty full turns are more than any ramp of a car park has. */
  int MAX_TURN = 200;

  /** Panels for the arc length of a cubic, whose speed has at most three extremes. */
  int PANELS = 32;

  /** The pose after a distance along the curve. */
  Pose at(double distance);

  static Curve read(Element geometry, double length) throws BadInputException {
    for (Element shape : geometry.children()) {
      switch (shape.name()) {
        case "line" -> {
          return distance -> new Pose(distance, 0, 0);
        }
        case "arc" -> {
          return clothoid(shape, shape.number("curvature"), shape.number("curvature"), length);
        }
        case "spiral" -> {
          return clothoid(shape, shape.number("curvStart"), shape.number("curvEnd"), length);
        }
        case "poly3" -> {
          return poly3(Cubic.read(shape, 0, ""), length);
        }
        case "paramPoly3" -> {
          return paramPoly3(shape, length);
        }
        default -> {}
      }
    }
    throw geometry.fault("has no line, arc, spiral, poly3 or paramPoly3");
  }

  /** Integrating the direction needs no special case for equal or vanishing curvatures. */
  private static Curve clothoid(Element shape, double first, double last, double length)
      throws BadInputException {
    double turn = Math.max(Math.abs(first), Math.abs(last)) * length;
    if (turn > MAX_TURN) {
      throw shape.fault("has a curvature that turns it by more than " + MAX_TURN + " rad");
    }
    Cubic direction = new Cubic(0, 0, first, (last - first) / length / 2, 0);
    int panels = 1 + (int) (2 * turn);
    Integral u = new Integral(d -> Math.cos(direction.at(d)), length, panels);
    Integral v = new Integral(d -> Math.sin(direction.at(d)), length, panels);
    return distance -> new Pose(u.to(distance), v.to(distance), direction.at(distance));
  }

  /** The length is measured along the curve, so u ends before it. */
  private static Curve poly3(Cubic v, double length) {
    Cubic u = new Cubic(0, 0, 1, 0, 0);
    Integral arc = arcLength(u, v, length);
    return distance -> pose(u, v, arc.reaches(distance));
  }

  /** The whole range of p is spread by arc length over the stated length, so the ends meet. */
  private static Curve paramPoly3(Element shape, double length) throws BadInputException {
    Cubic u = Cubic.read(shape, 0, "U");
    Cubic v = Cubic.read(shape, 0, "V");
    double end =
        shape.choice("pRange", "normalized", "arcLength").equals("normalized") ? 1 : length;
    Integral arc = arcLength(u, v, end);
    double total = arc.to(end);
    if (!(total > 0) || Math.abs(total - length) > 1 + length / 2) {
      throw shape.fault(
          String.format(
              Locale.ROOT, "is %.4g m long, not %.4g m; check its pRange", total, length));
    }
    return distance -> pose(u, v, arc.reaches(distance / length * total));
  }

  private static Integral arcLength(Cubic u, Cubic v, double end) {
    return new Integral(
        p -> Math.sqrt(u.slope(p) * u.slope(p) + v.slope(p) * v.slope(p)), end, PANELS);
  }

  private static Pose pose(Cubic u, Cubic v, double p) {
    // Where a curve starts or ends at rest, its direction is that of just inside.
    boolean atRest = Math.abs(u.slope(p)) + Math.abs(v.slope(p)) < 1e-9;
    double q = atRest ? (p == 0 ? 1e-6 : p * (1 - 1e-6)) : p;
    return new Pose(u.at(p), v.at(p), Math.atan2(v.slope(q), u.slope(q)));
  }
}
