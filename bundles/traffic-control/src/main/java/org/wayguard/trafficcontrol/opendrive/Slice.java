package org.wayguard.trafficcontrol.opendrive;

import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;

/**
 * A short piece of a reference line, as the parabola through three of its poses. Queries meet
 * nothing else, so they cost the same for every kind of curve.
 */
final class Slice {
  private static final int MAX_STEPS = 20;
  private static final double CLOSE_ENOUGH = 1e-6;

  private final double from;
  private final double to;
  private final Pose start;
  private final Pose middle;
  private final Pose end;
  private final double turnToMiddle;
  private final double turn;

  Slice(double from, double to, Pose start, Pose middle, Pose end) {
    this.from = from;
    this.to = to;
    this.start = start;
    this.middle = middle;
    this.end = end;
    turnToMiddle = start.turnTo(middle);
    turn = turnToMiddle + middle.turnTo(end);
  }

  /** Closes the wedge between two geometries that do not quite meet. It has no extent in s. */
  static Slice joint(double s, Pose start, Pose end) {
    Pose middle =
        new Pose(
            (start.x() + end.x()) / 2,
            (start.y() + end.y()) / 2,
            start.direction() + start.turnTo(end) / 2);
    return new Slice(s, s, start, middle, end);
  }

  /** The s at a share of the way, from 0 to 1. */
  double s(double share) {
    return from + share * (to - from);
  }

  double turn() {
    return turn;
  }

  /** The mean curvature in 1/m, positive to the left. */
  double curvature() {
    return to > from ? turn / (to - from) : 0;
  }

  Pose at(double share) {
    double ofMiddle = 4 * share * (1 - share);
    double ofEnd = share * (2 * share - 1);
    return new Pose(
        start.x() + ofMiddle * (middle.x() - start.x()) + ofEnd * (end.x() - start.x()),
        start.y() + ofMiddle * (middle.y() - start.y()) + ofEnd * (end.y() - start.y()),
        start.direction() + ofMiddle * turnToMiddle + ofEnd * turn);
  }

  /**
   * The share of the way at which the normal passes through a point, by false position.
   *
   * @param before how far before its start the slice still counts, in metres
   * @param after the same beyond its end
   */
  OptionalDouble foot(double x, double y, double before, double after) {
    double aheadOfLow = start.ahead(x, y);
    double aheadOfHigh = end.ahead(x, y);
    if (aheadOfLow * aheadOfHigh >= 0) {
      if (Math.abs(aheadOfLow) <= before) {
        return OptionalDouble.of(0);
      }
      return Math.abs(aheadOfHigh) <= after ? OptionalDouble.of(1) : OptionalDouble.empty();
    }
    double low = 0;
    double high = 1;
    double share = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      share = low + (high - low) * aheadOfLow / (aheadOfLow - aheadOfHigh);
      double ahead = at(share).ahead(x, y);
      if (Math.abs(ahead) < CLOSE_ENOUGH) {
        break;
      } else if (ahead * aheadOfLow > 0) {
        low = share;
        aheadOfLow = ahead;
      } else {
        high = share;
        aheadOfHigh = ahead;
      }
    }
    return OptionalDouble.of(share);
  }

  /** A box round all that lies within {@code reach} of the slice. */
  Envelope box(double reach) {
    // A parabola stays in the triangle of its ends and its Bézier control point.
    Envelope box = new Envelope(start.x(), end.x(), start.y(), end.y());
    box.expandToInclude(
        2 * middle.x() - (start.x() + end.x()) / 2, 2 * middle.y() - (start.y() + end.y()) / 2);
    box.expandBy(reach);
    return box;
  }
}
