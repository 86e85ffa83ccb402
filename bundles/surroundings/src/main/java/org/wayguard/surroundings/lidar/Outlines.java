package org.wayguard.surroundings.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Hull;
import org.wayguard.trackmessages.SensorPoint;

/**
 * Draws convex outlines round clusters. A hedge round a bend is cut into pieces, since its whole
 * hull would cover the road.
 */
final class Outlines {
  /** Metres; longer than an articulated truck. */
  private static final double LONGEST = 20;

  /** Metres from a hull's edge to its points: over half of a truck's width, seen from a corner. */
  private static final double VEHICLE_HOLLOW = 1.6;

  /** Metres across a car or a van. With a line on its roof, it is hollow by its whole width. */
  private static final double CAR = 6.5;

  private static final double CAR_HOLLOW = 2.2;

  private static final double STRUCTURE_HOLLOW = 0.4;

  /** Metres of ranging noise, added all round, which also gives a line of points an area. */
  private static final double PAD = 0.02;

  private final Grid grid;
  private final Cells cells;

  Outlines(Grid grid, Cells cells) {
    this.grid = grid;
    this.cells = cells;
  }

  /** Adds a cluster, whole or in pieces. */
  void draw(int[] cluster, List<Detection> found) {
    draw(cluster, false, found);
  }

  private void draw(int[] cluster, boolean piece, List<Detection> found) {
    Envelope box = new Envelope();
    for (int cell : cluster) {
      box.expandToInclude(cells.x[cell], cells.y[cell]);
    }
    if (box.getDiameter() <= LONGEST) {
      List<SensorPoint> hull = hull(cluster);
      double hollow = box.getDiameter() <= CAR ? CAR_HOLLOW : VEHICLE_HOLLOW;
      if (cluster.length == 1 || !isHollow(hull, cluster, piece ? STRUCTURE_HOLLOW : hollow)) {
        found.add(detection(cluster, hull, box.getDiameter(), piece));
        return;
      }
    }
    boolean alongX = box.getWidth() >= box.getHeight();
    float[] axis = alongX ? cells.x : cells.y;
    double middle = alongX ? box.centre().x : box.centre().y;
    draw(Arrays.stream(cluster).filter(cell -> axis[cell] < middle).toArray(), true, found);
    draw(Arrays.stream(cluster).filter(cell -> axis[cell] >= middle).toArray(), true, found);
  }

  private List<SensorPoint> hull(int[] cluster) {
    int[] byRow = cluster.clone();
    Arrays.sort(byRow);
    Envelope[] boxes = new Envelope[byRow.length];
    Arrays.setAll(boxes, i -> box(byRow[i]));
    List<SensorPoint> corners = new ArrayList<>();
    for (int ahead = -1; ahead <= 1; ahead += 2) {
      for (int left = -1; left <= 1; left += 2) {
        addOutermost(boxes, ahead, left, corners);
      }
    }
    return Hull.of(corners);
  }

  private Envelope box(int cell) {
    Envelope box = new Envelope();
    for (int i = grid.firstPoint(cell); i < grid.firstPoint(cell + 1); i++) {
      box.expandToInclude(grid.x[i], grid.y[i]);
    }
    box.expandBy(PAD);
    return box;
  }

  /**
   * Adds each box's corner towards two signs of x and y. One that another lies beyond in both
   * cannot be on the hull, and in the order of the rows that spares it most.
   */
  private static void addOutermost(
      Envelope[] byRow, int ahead, int left, List<SensorPoint> corners) {
    double bestX = Double.NEGATIVE_INFINITY;
    double bestY = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < byRow.length; i++) {
      Envelope box = byRow[ahead > 0 ? byRow.length - 1 - i : i];
      double x = ahead > 0 ? box.getMaxX() : -box.getMinX();
      double y = left > 0 ? box.getMaxY() : -box.getMinY();
      if (x > bestX || y > bestY) {
        corners.add(new SensorPoint(ahead * x, left * y));
      }
      if (y > bestY) {
        bestX = x;
        bestY = y;
      }
    }
  }

  /** Whether the middle of some edge is farther than {@code limit} from every cell. */
  private boolean isHollow(List<SensorPoint> hull, int[] cluster, double limit) {
    SensorPoint from = hull.get(hull.size() - 1);
    for (SensorPoint to : hull) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      if (dx * dx + dy * dy > 4 * limit * limit
          && !isNear(cluster, from.x() + dx / 2, from.y() + dy / 2, limit)) {
        return true;
      }
      from = to;
    }
    return false;
  }

  private boolean isNear(int[] cluster, double x, double y, double limit) {
    for (int cell : cluster) {
      double dx = cells.x[cell] - x;
      double dy = cells.y[cell] - y;
      if (dx * dx + dy * dy <= limit * limit) {
        return true;
      }
    }
    return false;
  }

  /**
   * The centre is the mean of the points, so a grazed surface, whose few returns come and go,
   * hardly moves it. It still wanders with the sides that are in view, so its error grows with the
   * size.
   */
  private Detection detection(int[] cluster, List<SensorPoint> hull, double size, boolean piece) {
    double x = 0;
    double y = 0;
    double points = 0;
    for (int cell : cluster) {
      double weight = grid.firstPoint(cell + 1) - grid.firstPoint(cell);
      x += weight * cells.x[cell];
      y += weight * cells.y[cell];
      points += weight;
    }
    SensorPoint centre = new SensorPoint(x / points, y / points);
    return new Detection(
        centre,
        hull,
        0,
        error(size),
        error(width(hull, centre)),
        OptionalDouble.empty(),
        piece ? Optional.of(Detection.STRUCTURE) : Optional.empty());
  }

  private static double error(double extent) {
    return Grid.CELL / 2 + extent / 10;
  }

  /** Metres across the line of sight. A long side along that line moves no centre sideways. */
  private static double width(List<SensorPoint> hull, SensorPoint centre) {
    double bearing = Math.atan2(centre.y(), centre.x());
    double cosine = Math.cos(bearing);
    double sine = Math.sin(bearing);
    DoubleSummaryStatistics across =
        hull.stream().mapToDouble(at -> at.y() * cosine - at.x() * sine).summaryStatistics();
    return across.getMax() - across.getMin();
  }
}
