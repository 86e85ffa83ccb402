package org.wayguard.reports;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A picture from above, to scale, in metres: x points up the page and y to the left. */
public final class TopView {
  /** A place in the picture. */
  public record Spot(double x, double y) {}

  /** How much a set of dots stands out. */
  public enum Ink {
    FAINT,
    STRONG
  }

  /** The picture's own units across; its text and its lines are sized in them. */
  private static final double WIDTH = 1200;

  private static final int GRID_LINES = 8;

  private final Spot farLeft;
  private final Spot nearRight;
  private final double scale;
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();

  /** An empty picture between two corners, the first with the greater x and y. */
  public TopView(Spot farLeft, Spot nearRight) {
    if (!(farLeft.x() > nearRight.x() && farLeft.y() > nearRight.y())) {
      throw new IllegalArgumentException("the picture has no area");
    }
    this.farLeft = farLeft;
    this.nearRight = nearRight;
    scale = WIDTH / (farLeft.y() - nearRight.y());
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
    double step = gridStep();
    StringBuilder grid = new StringBuilder();
    StringBuilder ticks = new StringBuilder();
    for (long i = (long) Math.ceil(nearRight.x() / step); i * step < farLeft.x(); i++) {
      Spot edge = new Spot(i * step, farLeft.y());
      grid.append('M').append(at(edge)).append("h9999");
      ticks.append(text("tick", edge, 4, -4, "x " + metres(edge.x())));
    }
    for (long i = (long) Math.ceil(nearRight.y() / step); i * step < farLeft.y(); i++) {
      Spot edge = new Spot(farLeft.x(), i * step);
      grid.append('M').append(at(edge)).append("v9999");
      ticks.append(text("tick", edge, 4, 14, "y " + metres(edge.y())));
    }
    return "<svg role=\"img\" viewBox=\"0 0 %s\">\n<path class=\"grid\" d=\"%s\"/>\n%s%s%s"
            .formatted(at(nearRight), grid, shapes, ticks, labels)
        + "<path class=\"origin\" d=\"M%sm0,-9l6,15h-12z\"/>\n</svg>".formatted(at(new Spot(0, 0)));
  }

  /** 1, 2 or 5 times a power of ten. */
  private double gridStep() {
    double wanted = WIDTH / scale / GRID_LINES;
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    return power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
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
    return BigDecimal.valueOf(Math.rint(value * 1000) / 1000).stripTrailingZeros().toPlainString()
        + " m";
  }
}
