package org.wayguard.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wayguard.api.geo.Displacement;

/** A picture from above, to scale, in metres: x points up the page and y to the left. */
public final class TopView {
  /** A place in the picture. */
  public record Spot(double x, double y) {
    /** With north up. */
    public static Spot of(Displacement step) {
      return new Spot(step.north(), -step.east());
    }
  }

  /** How much a set of dots stands out. */
  public enum Ink {
    FAINT,
    STRONG
  }

  /** The picture's own units across; its text and its lines are sized in them. */
  private static final double WIDTH = 1200;

  private static final int TRACK_COLOURS = 5;

  /** What a track's name keeps clear of the others, in the picture's units. */
  private static final int NAME_WIDTH = 80;

  private static final int NAME_HEIGHT = 14;

  /** Metres; a smaller map is not magnified further. */
  private static final double SMALLEST_MAP = 80;

  private final Spot farLeft;
  private final Spot nearRight;
  private final double scale;
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();
  private final List<Spot> named = new ArrayList<>();
  private int tracks;
  private boolean isMap;

  /** An empty picture between two corners, the first with the greater x and y. */
  public TopView(Spot farLeft, Spot nearRight) {
    if (!(farLeft.x() > nearRight.x() && farLeft.y() > nearRight.y())) {
      throw new IllegalArgumentException("the picture has no area");
    }
    this.farLeft = farLeft;
    this.nearRight = nearRight;
    scale = WIDTH / (farLeft.y() - nearRight.y());
  }

  /** An empty map that holds all these spots, of which there is at least one. North is up. */
  public static TopView mapAround(List<Spot> spots) {
    var x = spots.stream().mapToDouble(Spot::x).summaryStatistics();
    var y = spots.stream().mapToDouble(Spot::y).summaryStatistics();
    double high = x.getMax() - x.getMin();
    double width = 1.2 * Math.max(SMALLEST_MAP, Math.max(y.getMax() - y.getMin(), 1.6 * high));
    double margin = width / 16;
    double middle = (y.getMin() + y.getMax()) / 2;
    TopView map =
        new TopView(
            new Spot(x.getMax() + margin, middle + width / 2),
            new Spot(x.getMin() - margin, middle - width / 2));
    map.isMap = true;
    return map;
  }

  /**
   * Draws a line for each stretch, a dot at the end of the last, and a cross at each flagged spot.
   * Where names would overlap, the earlier stands.
   */
  public TopView track(List<List<Spot>> stretches, List<Spot> flagged, String name) {
    List<Spot> path = stretches.stream().flatMap(List::stream).toList();
    List<Spot> spots = path.isEmpty() ? flagged : path;
    if (spots.isEmpty()) {
      return this;
    }
    Spot end = spots.get(spots.size() - 1);
    shapes.append(
        "<g class=\"track c%s\"><title>%s</title>"
            .formatted(tracks++ % TRACK_COLOURS, Report.escape(name)));
    if (!path.isEmpty()) {
      shapes.append("<path d=\"");
      stretches.stream()
          .filter(stretch -> !stretch.isEmpty())
          .forEach(
              stretch ->
                  shapes.append(
                      stretch.stream().map(this::at).collect(Collectors.joining("L", "M", "h0"))));
      shapes.append("\"/>");
      shapes.append("<path class=\"end\" d=\"M").append(at(end)).append("h0\"/>");
    }
    shapes.append("<path class=\"flagged\" d=\"");
    flagged.forEach(spot -> shapes.append('M').append(at(spot)).append("m-4-4l8 8m0-8l-8 8"));
    shapes.append("\"/></g>\n");
    if (named.stream()
        .noneMatch(
            other ->
                Math.abs(other.y() - end.y()) * scale < NAME_WIDTH
                    && Math.abs(other.x() - end.x()) * scale < NAME_HEIGHT)) {
      named.add(end);
      labels.append(text("name", end, 7, -7, name));
    }
    return this;
  }

  public TopView dots(Ink ink, List<Spot> spots) {
    shapes.append("<path class=\"").append(ink.name().toLowerCase(Locale.ROOT)).append("\" d=\"");
    spots.stream()
        .filter(this::shows)
        .forEach(spot -> shapes.append('M').append(at(spot)).append("h0"));
    shapes.append("\"/>\n");
    return this;
  }

  /**
   * Draws a closed outline.
   *
   * @param label stands beside it, unless it is empty
   * @param hint shows under the pointer
   */
  public TopView outline(List<Spot> corners, String label, String hint) {
    if (corners.stream().anyMatch(this::shows)) {
      shapes
          .append("<polygon points=\"")
          .append(corners.stream().map(this::at).collect(Collectors.joining(" ")))
          .append("\"><title>")
          .append(Report.escape(hint))
          .append("</title></polygon>\n");
      Spot right = Collections.min(corners, Comparator.comparingDouble(Spot::y));
      labels.append(label.isEmpty() ? "" : text("label", right, 4, 4, label));
    }
    return this;
  }

  String toSvg() {
    double step = Ticks.step(WIDTH / scale);
    StringBuilder grid = new StringBuilder();
    StringBuilder ticks = new StringBuilder();
    for (long i = (long) Math.ceil(nearRight.x() / step); i * step < farLeft.x(); i++) {
      Spot edge = new Spot(i * step, farLeft.y());
      grid.append('M').append(at(edge)).append("h9999");
      ticks.append(text("tick", edge, 4, -4, (isMap ? "N " : "x ") + metres(edge.x())));
    }
    for (long i = (long) Math.ceil(nearRight.y() / step); i * step < farLeft.y(); i++) {
      Spot edge = new Spot(farLeft.x(), i * step);
      grid.append('M').append(at(edge)).append("v9999");
      ticks.append(
          text("tick", edge, 4, 14, isMap ? "E " + metres(-edge.y()) : "y " + metres(edge.y())));
    }
    return "<svg role=\"img\" viewBox=\"0 0 %s\">\n<path class=\"grid\" d=\"%s\"/>\n%s%s%s"
            .formatted(at(nearRight), grid, shapes, ticks, labels)
        + (isMap
            ? ""
            : "<path class=\"origin\" d=\"M%sm0,-9l6,15h-12z\"/>\n".formatted(at(new Spot(0, 0))))
        + "</svg>";
  }

  private boolean shows(Spot spot) {
    return spot.x() <= farLeft.x()
        && spot.x() >= nearRight.x()
        && spot.y() <= farLeft.y()
        && spot.y() >= nearRight.y();
  }

  private String at(Spot spot) {
    return Math.rint((farLeft.y() - spot.y()) * scale * 10) / 10
        + ","
        + Math.rint((farLeft.x() - spot.x()) * scale * 10) / 10;
  }

  private String text(String style, Spot spot, int right, int down, String text) {
    return "<text class=\"%s\" transform=\"translate(%s)\" x=\"%s\" y=\"%s\">%s</text>\n"
        .formatted(style, at(spot), right, down, Report.escape(text));
  }

  private static String metres(double value) {
    return Ticks.label(value) + " m";
  }
}
