package org.wayguard.trafficcontrol.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The model {@code envelope}. No path is sampled: the lines at the bounds of {@link Reach} enclose
 * a convex polygon for each stretch of the way, and the zone is their union. Every approximation
 * errs outwards, so the counts below decide only how tight the zone is.
 */
final class PathEnvelope {
  /** Below this many m/s, a reported speed does not tell which way the vehicle will move off. */
  private static final double STANDSTILL = 0.1;

  static final int STRETCHES = 16;
  private static final int STEPS_IN_STRETCH = 16;
  private static final int STEPS = STRETCHES * STEPS_IN_STRETCH;

  /**
   * A stop that brakes early turns tighter but ends sooner, so stops are grouped in bands by
   * length. A band's longest stop gets the turns of its shortest, which adds this many radians at
   * most, unless that would take more than the most bands.
   */
  private static final double TURN_IN_BAND = 0.1;

  private static final int FEWEST_BANDS = 8;
  private static final int MOST_BANDS = 64;

  /** Metres added to each bound, against the rounding of doubles. */
  private static final double SLACK = 1e-6;

  private PathEnvelope() {}

  static Polygon of(EmergencyStop stop) {
    return union(pieces(stop));
  }

  static Polygon union(List<Geometry> pieces) {
    return Outlines.filled(OverlayNGRobust.union(pieces));
  }

  /** A polygon for each stretch in order, and at standstill as many again for the other way. */
  static List<Geometry> pieces(EmergencyStop stop) {
    List<Geometry> stretches = new ArrayList<>(stretches(stop));
    if (stop.slowest() < STANDSTILL) {
      stretches.addAll(stretches(stop.otherWay()));
    }
    return stretches;
  }

  private static List<Geometry> stretches(EmergencyStop stop) {
    double[][] bounds = new double[STRETCHES][Reach.SECTORS + 1];
    for (double[] stretch : bounds) {
      Arrays.fill(stretch, Double.NEGATIVE_INFINITY);
    }
    Silhouette body = new Silhouette(stop);
    double step = stop.reach() / STEPS;
    double shortest = stop.limits().stoppingDistance(stop.slowest(), 0);
    double spread = stop.stoppingDistance() - shortest;
    int wanted = (int) Math.ceil(spread / stop.limits().steeringRadius() / TURN_IN_BAND);
    int bands = Math.max(FEWEST_BANDS, Math.min(MOST_BANDS, wanted));
    double band = spread / bands;
    for (int b = 0; b < bands; b++) {
      double longest = shortest + (b + 1) * band;
      int steps = longest >= stop.reach() ? STEPS : Math.min(STEPS, (int) (longest / step) + 1);
      Reach reach = new Reach(body, new SpeedFloor(stop, longest - band), step, steps);
      // Backwards, since a later step mostly reaches further and spares work on the earlier ones.
      for (int i = steps - 1; i >= 0; i--) {
        double[] stretch = bounds[i / STEPS_IN_STRETCH];
        for (int d = 0; d <= Reach.SECTORS; d++) {
          stretch[d] = reach.atLeast(stretch[d], i, d);
        }
      }
    }
    return Stream.of(bounds).map(stretch -> enclosed(stretch, stop.direction())).toList();
  }

  /** Cuts the left half of the bounding box along each line, and adds its mirror image. */
  private static Geometry enclosed(double[] bounds, int direction) {
    double ahead = bounds[0] + SLACK;
    double behind = -bounds[Reach.SECTORS] - SLACK;
    double left = bounds[Reach.SECTORS / 2] + SLACK;
    List<Coordinate> half =
        List.of(
            new Coordinate(behind, 0),
            new Coordinate(ahead, 0),
            new Coordinate(ahead, left),
            new Coordinate(behind, left));
    for (int d = 1; d < Reach.SECTORS; d++) {
      half = cut(half, Reach.DIRECTIONS.get(d), bounds[d] + SLACK);
    }
    Coordinate[] corners =
        half.stream()
            .flatMap(
                corner ->
                    Stream.of(
                        new Coordinate(direction * corner.x, corner.y),
                        new Coordinate(direction * corner.x, -corner.y)))
            .toArray(Coordinate[]::new);
    return new ConvexHull(corners, Outlines.PLANE).getConvexHull();
  }

  /** The part of a convex polygon that is at most {@code bound} in a direction. */
  private static List<Coordinate> cut(List<Coordinate> corners, Angle direction, double bound) {
    List<Coordinate> kept = new ArrayList<>();
    Coordinate from = corners.get(corners.size() - 1);
    for (Coordinate to : corners) {
      double fromBeyond = from.x * direction.cos() + from.y * direction.sin() - bound;
      double toBeyond = to.x * direction.cos() + to.y * direction.sin() - bound;
      if ((fromBeyond > 0) != (toBeyond > 0)) {
        double part = fromBeyond / (fromBeyond - toBeyond);
        kept.add(new Coordinate(from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)));
      }
      if (toBeyond <= 0) {
        kept.add(to);
      }
      from = to;
    }
    return kept;
  }
}
