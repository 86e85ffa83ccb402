package org.wayguard.surroundings.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.wayguard.trackmessages.SensorPoint;

/** Convex hulls in a sensor's frame. */
public final class Hull {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private Hull() {}

  /** Anticlockwise, of points that do not all lie in a line. */
  public static List<SensorPoint> of(List<SensorPoint> points) {
    Coordinate[] corners = new Coordinate[points.size()];
    Arrays.setAll(corners, i -> new Coordinate(points.get(i).x(), points.get(i).y()));
    // JTS gives a closed ring that runs clockwise.
    Coordinate[] ring = new ConvexHull(corners, GEOMETRY).getConvexHull().getCoordinates();
    List<SensorPoint> hull = new ArrayList<>();
    for (int i = ring.length - 1; i > 0; i--) {
      hull.add(new SensorPoint(ring[i].x, ring[i].y));
    }
    return hull;
  }
}
