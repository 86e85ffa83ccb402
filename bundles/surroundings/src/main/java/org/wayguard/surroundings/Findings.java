package org.wayguard.surroundings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Fields;
import org.wayguard.reports.HeatMap;
import org.wayguard.reports.Report;
import org.wayguard.reports.TopView;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Hull;
import org.wayguard.trackmessages.SensorPoint;

/**
 * What {@code detect} has found in one frame.
 *
 * @param summary a sentence about the frame
 * @param faint returns that are no part of an object, for the picture
 * @param strong those that are
 * @param rangeDoppler of a radar
 */
record Findings(
    List<Detection> detections,
    String summary,
    List<SensorPoint> faint,
    List<SensorPoint> strong,
    Optional<HeatMap> rangeDoppler) {
  /** Those of a row, but for its polygon. */
  static final List<String> COLUMNS =
      List.of("object", "x", "y", "range", "size", "radialSpeed", "class");

  /** Of a detection that has a radius and no outline. */
  private static final int CORNERS = 8;

  /** Metres ahead that the closer picture shows. */
  private static final double NEAR = 30;

  /** A row for each object, numbered from 1. */
  List<Fields> rows() {
    return IntStream.range(0, detections.size()).mapToObj(this::row).toList();
  }

  private Fields row(int index) {
    Detection detection = detections.get(index);
    List<SensorPoint> polygon = polygon(detection);
    return Fields.of("object", index + 1)
        .and("x", rounded(detection.centre().x()))
        .and("y", rounded(detection.centre().y()))
        .and("range", rounded(detection.range()))
        .and("size", rounded(size(polygon)))
        .and("radialSpeed", detection.radialSpeed().stream().mapToObj(Findings::rounded).findAny())
        .and("class", detection.kind())
        .and(
            "polygon",
            polygon.stream()
                .map(corner -> List.of(rounded(corner.x()), rounded(corner.y())))
                .toList());
  }

  /** All that a detection covers, anticlockwise. */
  private static List<SensorPoint> polygon(Detection detection) {
    if (detection.outline().size() >= 3 && detection.radius() == 0) {
      return detection.outline();
    }
    double reach = Math.max(0.05, detection.radius()) / Math.cos(Math.PI / CORNERS);
    List<SensorPoint> points = new ArrayList<>();
    for (SensorPoint point :
        detection.outline().isEmpty() ? List.of(detection.centre()) : detection.outline()) {
      for (int i = 0; i < CORNERS; i++) {
        double angle = 2 * Math.PI * i / CORNERS;
        points.add(
            new SensorPoint(
                point.x() + reach * Math.cos(angle), point.y() + reach * Math.sin(angle)));
      }
    }
    return Hull.of(points);
  }

  /** The greatest distance between two corners. */
  private static double size(List<SensorPoint> polygon) {
    return polygon.stream()
        .flatMap(a -> polygon.stream().map(b -> Math.hypot(a.x() - b.x(), a.y() - b.y())))
        .reduce(0.0, Math::max);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  /** Two pictures from above, and the list. */
  Report report(String title) {
    Report report = new Report(title).paragraph(summary);
    rangeDoppler.ifPresent(
        map -> report.picture("Range and Doppler, with a ring at each echo", map));
    report.paragraph(
        "The triangle is the sensor, which looks up the page. Objects are outlined in red and"
            + " numbered from the nearest. Dark dots are obstacles, and grey ones all else.");
    List<SensorPoint> all =
        Stream.of(
                List.of(new SensorPoint(0, 0)).stream(),
                faint.stream(),
                strong.stream(),
                detections.stream().flatMap(each -> polygon(each).stream()))
            .flatMap(points -> points)
            .toList();
    DoubleSummaryStatistics x = all.stream().mapToDouble(SensorPoint::x).summaryStatistics();
    double depth = Math.max(2, x.getMax() - x.getMin());
    double side =
        1.05
            * Math.max(0.6 * depth, all.stream().mapToDouble(p -> Math.abs(p.y())).max().orElse(0));
    boolean wide = side > NEAR;
    if (wide) {
      report.picture("The nearest " + (int) NEAR + " m ahead", view(NEAR, -NEAR / 5, NEAR, 0));
    }
    report.picture(
        "The whole frame",
        view(x.getMax() + depth / 20, x.getMin() - depth / 20, side, wide ? NEAR : 0));

    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of("Object", "x, m", "y, m", "Range, m", "Size, m", "Radial speed, m/s", "Class"));
    rows().forEach(row -> table.add(COLUMNS.stream().map(name -> cell(row.get(name))).toList()));
    return report.heading("Objects").table(table);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Findings::cell).orElse("");
    }
    return value instanceof Double number
        ? String.format(Locale.ROOT, "%.2f", number)
        : String.valueOf(value);
  }

  private TopView view(double far, double near, double side, double labelled) {
    TopView view =
        new TopView(new TopView.Spot(far, side), new TopView.Spot(near, -side))
            .dots(TopView.Ink.FAINT, spots(faint))
            .dots(TopView.Ink.STRONG, spots(strong));
    for (int i = 0; i < detections.size(); i++) {
      Detection detection = detections.get(i);
      boolean named =
          detection.range() >= labelled
              && !detection.kind().equals(Optional.of(Detection.STRUCTURE));
      view.outline(
          spots(polygon(detection)),
          named ? Integer.toString(i + 1) : "",
          String.format(
              Locale.ROOT,
              "%d: x %.2f m, y %.2f m",
              i + 1,
              detection.centre().x(),
              detection.centre().y()));
    }
    return view;
  }

  private static List<TopView.Spot> spots(List<SensorPoint> points) {
    return points.stream().map(point -> new TopView.Spot(point.x(), point.y())).toList();
  }
}
