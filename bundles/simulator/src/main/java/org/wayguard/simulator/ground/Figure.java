package org.wayguard.simulator.ground;

import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wayguard.api.geo.Displacement;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Pose;

/** What something is, in a detector's words, and the box that holds it, in metres. */
record Figure(String kind, double length, double width, double height) {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  static Figure person(Dice dice) {
    return new Figure(
        "person", dice.between(0.3, 0.4), dice.between(0.45, 0.6), dice.between(1.55, 1.95));
  }

  static Figure car(Dice dice) {
    return new Figure(
        "car", dice.between(3.8, 5.1), dice.between(1.65, 1.95), dice.between(1.4, 1.7));
  }

  /** Anything from a cone to a pallet of tyres. */
  static Figure load(Dice dice) {
    return new Figure("object", dice.between(0.3, 1.5), dice.between(0.3, 1.5), 0.7);
  }

  /** Its corners, anticlockwise from the front left. */
  List<Displacement> corners(Pose pose) {
    double half = width / 2;
    return List.of(
        pose.point(0, half),
        pose.point(length, half),
        pose.point(length, -half),
        pose.point(0, -half));
  }

  Geometry outline(Pose pose) {
    return hull(corners(pose));
  }

  /** The convex hull of points, in metres east and north. */
  static Geometry hull(List<Displacement> points) {
    return new ConvexHull(
            points.stream()
                .map(point -> new Coordinate(point.east(), point.north()))
                .toArray(Coordinate[]::new),
            GEOMETRY)
        .getConvexHull();
  }

  /** No point of it is further from the centre of its front. */
  double reach() {
    return length + width / 2;
  }
}
