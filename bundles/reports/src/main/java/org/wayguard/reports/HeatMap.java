package org.wayguard.reports;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values on a grid, as colours, with rings at points of interest. */
public final class HeatMap {
  /** A quantity from the outer edge of its first cell to that of its last, or a scale's ends. */
  public record Axis(String label, double from, double to) {
    double share(double value) {
      return (value - from) / (to - from);
    }
  }

  /** The value of a cell; the first row is the lowest. */
  public interface Grid {
    double at(int column, int row);
  }

  /** Cells across and up. Of those that share a place in a larger grid, the highest is shown. */
  private static final int MAX_CELLS = 256;

  private static final int SHADES = 32;

  /** From dark to light, so that it also reads in grey. */
  private static final int[][] RAMP = {
    {12, 14, 48}, {40, 80, 150}, {30, 160, 150}, {170, 210, 70}, {255, 250, 190}
  };

  // The plot's place, in the picture's own units.
  private static final int LEFT = 70;
  private static final int TOP = 12;
  private static final int WIDTH = 1030;
  private static final int HEIGHT = 560;

  private final Axis across;
  private final Axis up;
  private final Axis scale;
  private final String cells;
  private final StringBuilder rings = new StringBuilder();

  public HeatMap(Axis across, Axis up, Axis scale, int columns, int rows, Grid grid) {
    this.across = across;
    this.up = up;
    this.scale = scale;
    int[][] shades = new int[Math.min(MAX_CELLS, rows)][Math.min(MAX_CELLS, columns)];
    for (int row = 0; row < rows; row++) {
      int[] line = shades[(int) ((rows - row - 0.5) * shades.length / rows)];
      for (int column = 0; column < columns; column++) {
        int at = (int) ((column + 0.5) * line.length / columns);
        line[at] =
            Math.max(
                line[at], Math.min(SHADES - 1, (int) (SHADES * scale.share(grid.at(column, row)))));
      }
    }
    cells = paint(shades, LEFT, WIDTH);
  }

  /** Draws a ring, whose hint shows under the pointer. */
  public HeatMap ring(double x, double y, String hint) {
    rings.append(
        format(
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"6\"><title>%s</title></circle>\n",
            LEFT + WIDTH * across.share(x), level(up, y), Report.escape(hint)));
    return this;
  }

  String toSvg() {
    StringBuilder svg =
        new StringBuilder("<svg role=\"img\" class=\"heat\" viewBox=\"0 0 1200 624\">\n");
    int[][] bar =
        IntStream.range(0, SHADES).mapToObj(i -> new int[] {SHADES - 1 - i}).toArray(int[][]::new);
    svg.append(cells).append(rings).append(paint(bar, LEFT + WIDTH + 16, 16));
    Ticks.within(across.from(), across.to())
        .forEach(
            x ->
                svg.append(
                    text(LEFT + WIDTH * across.share(x), TOP + HEIGHT + 18, 0, Ticks.label(x))));
    Ticks.within(up.from(), up.to())
        .forEach(y -> svg.append(text(LEFT - 20, level(up, y) + 4, 0, Ticks.label(y))));
    Ticks.within(scale.from(), scale.to())
        .forEach(z -> svg.append(text(LEFT + WIDTH + 50, level(scale, z) + 4, 0, Ticks.label(z))));
    return svg.append(text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 42, 0, across.label()))
        .append(text(20, TOP + HEIGHT / 2.0, -90, up.label()))
        .append(text(LEFT + WIDTH + 86, TOP + HEIGHT / 2.0, -90, scale.label()))
        .append("</svg>")
        .toString();
  }

  private static double level(Axis axis, double value) {
    return TOP + HEIGHT * (1 - axis.share(value));
  }

  /** One path for each shade, of the runs of cells that have it. */
  private static String paint(int[][] shades, int left, int width) {
    Map<Integer, StringBuilder> paths = new TreeMap<>();
    for (int row = 0; row < shades.length; row++) {
      int[] line = shades[row];
      for (int from = 0, to = 1; from < line.length; to++) {
        if (to == line.length || line[to] != line[from]) {
          paths
              .computeIfAbsent(line[from], shade -> new StringBuilder())
              .append("M" + from + "," + row + "h" + (to - from));
          from = to;
        }
      }
    }
    StringBuilder svg =
        new StringBuilder(
            format(
                "<g transform=\"translate(%d %d) scale(%f %f) translate(0 .5)\">\n",
                left, TOP, (double) width / shades[0].length, (double) HEIGHT / shades.length));
    paths.forEach(
        (shade, runs) ->
            svg.append(format("<path stroke=\"%s\" d=\"%s\"/>\n", colour(shade), runs)));
    return svg.append("</g>\n").toString();
  }

  private static String colour(int shade) {
    double place = (RAMP.length - 1) * (shade + 0.5) / SHADES;
    int[] below = RAMP[(int) place];
    int[] above = RAMP[(int) place + 1];
    return IntStream.range(0, 3)
        .mapToObj(i -> format("%02x", (int) (below[i] + place % 1 * (above[i] - below[i]))))
        .collect(Collectors.joining("", "#", ""));
  }

  private static String text(double x, double y, int turn, String text) {
    return format(
        "<text transform=\"translate(%.1f %.1f) rotate(%d)\">%s</text>\n",
        x, y, turn, Report.escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  private static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
