package org.wayguard.simulator.sensors;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.RowWriter;

/** The boxes that a detector would draw in the picture of a camera without distortion. */
public final class PinholeCamera {
  /**
   * A camera and its detector, in pixels.
   *
   * @param fieldOfView degrees from the left edge to the right
   * @param smallest the height of the smallest box that is found
   * @param noise the standard deviation of each edge of a box
   * @param dropOut the share of boxes that are missed
   */
  public record Model(
      int width, int height, double fieldOfView, double smallest, double noise, double dropOut) {
    /** Full HD over 60°, which finds a person at 100 m. */
    public static final Model FULL_HD = new Model(1920, 1080, 60, 24, 1, 0.02);
  }

  private record Box(String kind, double left, double top, double right, double bottom) {}

  /** The first classes of COCO, in the order by which YOLO numbers them. */
  private static final List<String> CLASSES =
      List.of("person", "bicycle", "car", "motorcycle", "airplane", "bus", "train", "truck");

  /** Metres before the lens at which a solid is cut off. */
  private static final double NEAR = 0.05;

  private static final double CONFIDENCE = 0.9;

  private final Model model;
  private final SplittableRandom random;
  private final double focalLength;

  public PinholeCamera(Model model, long seed) {
    this.model = model;
    random = new SplittableRandom(seed);
    focalLength = model.width() / 2.0 / Math.tan(Math.toRadians(model.fieldOfView() / 2));
  }

  /** Lines of class, centre, size and confidence, in shares of the picture; empty for no box. */
  public Bytes yolo(Viewpoint from, Ground ground, List<Solid> solids) {
    StringBuilder text = new StringBuilder();
    for (Box box : boxes(new Sight(from, ground, solids))) {
      text.append(
          String.format(
              Locale.ROOT,
              "%d %.6f %.6f %.6f %.6f %.2f\n",
              CLASSES.indexOf(box.kind()),
              (box.left() + box.right()) / 2 / model.width(),
              (box.top() + box.bottom()) / 2 / model.height(),
              (box.right() - box.left()) / model.width(),
              (box.bottom() - box.top()) / model.height(),
              CONFIDENCE));
    }
    return Bytes.of(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The picture's {@code width} and {@code height}, and its {@code boxes} in pixels. */
  public Bytes json(Viewpoint from, Ground ground, List<Solid> solids) {
    List<Map<String, Object>> boxes = new ArrayList<>();
    for (Box box : boxes(new Sight(from, ground, solids))) {
      boxes.add(
          new TreeMap<>(
              Map.of(
                  "class",
                  box.kind(),
                  "confidence",
                  CONFIDENCE,
                  "box",
                  List.of(box.left(), box.top(), box.right(), box.bottom()))));
    }
    Map<String, Object> picture =
        new TreeMap<>(Map.of("width", model.width(), "height", model.height(), "boxes", boxes));
    return Bytes.of(RowWriter.toJson(picture).getBytes(StandardCharsets.UTF_8));
  }

  /** A detector knows only its classes, and needs to see at least half of a body. */
  private List<Box> boxes(Sight sight) {
    List<Box> boxes = new ArrayList<>();
    for (Hull hull : sight.hulls) {
      List<Vector> corners = new ArrayList<>(hull.corners(0));
      corners.addAll(hull.corners(1));
      if (CLASSES.contains(hull.solid().kind())
          && 2 * corners.stream().filter(corner -> sight.hides(hull, corner)).count()
              <= corners.size()) {
        Box box = box(hull.solid().kind(), corners.stream().map(sight::local).toList());
        if (box.right() > box.left()
            && box.bottom() - box.top() >= model.smallest()
            && random.nextDouble() >= model.dropOut()) {
          boxes.add(box);
        }
      }
    }
    return boxes;
  }

  private Box box(String kind, List<Vector> corners) {
    DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
    DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
    for (Vector point : beforeTheLens(corners)) {
      columns.accept(model.width() / 2.0 - focalLength * point.y() / point.x());
      rows.accept(model.height() / 2.0 - focalLength * point.z() / point.x());
    }
    return new Box(
        kind,
        edge(columns.getMin(), model.width()),
        edge(rows.getMin(), model.height()),
        edge(columns.getMax(), model.width()),
        edge(rows.getMax(), model.height()));
  }

  /** The corners of the part of a convex body that lies before the lens. */
  private static List<Vector> beforeTheLens(List<Vector> corners) {
    List<Vector> points = new ArrayList<>();
    for (Vector front : corners) {
      if (front.x() >= NEAR) {
        points.add(front);
        corners.stream()
            .filter(back -> back.x() < NEAR)
            .forEach(
                back ->
                    points.add(
                        front.plus(
                            (front.x() - NEAR) / (front.x() - back.x()), back.minus(front))));
      }
    }
    return points;
  }

  private double edge(double exact, int limit) {
    return Math.max(0, Math.min(limit, exact + model.noise() * random.nextGaussian()));
  }
}
