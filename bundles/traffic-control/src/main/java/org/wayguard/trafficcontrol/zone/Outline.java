package org.wayguard.trafficcontrol.zone;

import java.util.Arrays;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A point, a line or a filled ring on a plane. It uses JTS's algorithms without its geometries,
 * which cost too much to make for thousands of pairs in each cycle.
 */
public final class Outline {
  public static final Outline ORIGIN = of(new Coordinate(0, 0));

  /** Ends with its first point. */
  private final Coordinate[] ring;

  private final Envelope box = new Envelope();

  private Outline(Coordinate[] ring) {
    this.ring = ring;
    for (Coordinate corner : ring) {
      box.expandToInclude(corner);
    }
  }

  /** From one corner or more, in order. */
  public static Outline of(Coordinate... corners) {
    Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
    ring[corners.length] = corners[0];
    return new Outline(ring);
  }

  /** Anticlockwise, and as wide on either side of the x axis. */
  public static Outline rectangle(double back, double front, double width) {
    return of(
        new Coordinate(back, -width / 2),
        new Coordinate(front, -width / 2),
        new Coordinate(front, width / 2),
        new Coordinate(back, width / 2));
  }

  /** The outer ring of a polygon, or the points of anything less. */
  static Outline of(Geometry shape) {
    return shape instanceof Polygon polygon
        ? new Outline(polygon.getExteriorRing().getCoordinates())
        : of(shape.getCoordinates());
  }

  public int size() {
    return ring.length - 1;
  }

  /** The first is also the one at {@link #size}. Do not change it. */
  public Coordinate corner(int index) {
    return ring[index];
  }

  /** Do not change it. */
  public Envelope box() {
    return box;
  }

  /** The convex hull, anticlockwise. */
  public Outline hull() {
    return of(new ConvexHull(ring, Outlines.PLANE).getConvexHull().reverse());
  }

  /** Holds all that is within {@code metres} of this. */
  public Outline grownBy(double metres) {
    return metres > 0 ? of(Outlines.grown(Outlines.PLANE.createLineString(ring), metres)) : this;
  }

  /** The distance to another, which is 0 where they overlap; infinite beyond {@code within}. */
  public double gap(Outline other, double within) {
    Envelope far = other.box;
    if (apart(box.getMinX(), box.getMaxX(), far.getMinX(), far.getMaxX(), within)
        || apart(box.getMinY(), box.getMaxY(), far.getMinY(), far.getMaxY(), within)) {
      return Double.POSITIVE_INFINITY;
    } else if (holds(other.ring[0]) || other.holds(ring[0])) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size() && least > 0; i++) {
      Coordinate from = ring[i];
      Coordinate to = ring[i + 1];
      double bound = Math.min(least, within);
      if (!apart(from.x, to.x, far.getMinX(), far.getMaxX(), bound)
          && !apart(from.y, to.y, far.getMinY(), far.getMaxY(), bound)) {
        for (int k = 0; k < other.size(); k++) {
          least =
              Math.min(
                  least, Distance.segmentToSegment(from, to, other.ring[k], other.ring[k + 1]));
        }
      }
    }
    return least <= within ? least : Double.POSITIVE_INFINITY;
  }

  /** Whether two values both lie more than {@code by} to one side of an interval. */
  private static boolean apart(double first, double second, double low, double high, double by) {
    return (first < low - by && second < low - by) || (first > high + by && second > high + by);
  }

  private boolean holds(Coordinate point) {
    return box.contains(point) && PointLocation.isInRing(point, ring);
  }
}
