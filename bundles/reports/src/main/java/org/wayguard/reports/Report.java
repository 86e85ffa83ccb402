package org.wayguard.reports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.RowWriter;

/** One HTML page that needs nothing from the network. Every text that it is given stays text. */
public final class Report {
  /** Characters; a longer cell is prose, and wraps. */
  private static final int LONGEST_UNBROKEN = 48;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Report(String title) {
    this.title = title;
  }

  public Report heading(String text) {
    return element("h2", text);
  }

  public Report paragraph(String text) {
    return element("p", text);
  }

  /** A table whose first row is its header. */
  public Report table(List<List<String>> rows) {
    body.append("<div class=\"wide\"><table>\n");
    for (int i = 0; i < rows.size(); i++) {
      body.append("<tr>");
      for (String cell : rows.get(i)) {
        if (i > 0 && cell.length() > LONGEST_UNBROKEN) {
          body.append("<td class=\"prose\">").append(escape(cell)).append("</td>");
        } else {
          element(i == 0 ? "th" : "td", cell);
        }
      }
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
    return this;
  }

  /** Named values, one below the other. */
  public Report facts(Map<String, String> values) {
    body.append("<dl>");
    values.forEach((name, value) -> element("dt", name).element("dd", value));
    body.append("</dl>\n");
    return this;
  }

  /** A line chart; none if all its series are empty. */
  public Report chart(String caption, String xAxis, String yAxis, List<Series> series) {
    return figure(caption, Fields.of("x", xAxis).and("y", yAxis), series);
  }

  /** A line chart of positive values, with a logarithmic y axis. */
  public Report logChart(String caption, String xAxis, String yAxis, List<Series> series) {
    return figure(caption, Fields.of("x", xAxis).and("y", yAxis).and("log", true), series);
  }

  /**
   * A chart as wide as the page, whose y axis holds at least 0 to 1. All such charts share their
   * cursor and their zoom.
   *
   * @param marks where vertical lines stand, each with a label for what holds until the next
   */
  public Report timeline(
      String caption,
      String xAxis,
      String yAxis,
      List<Series> series,
      SortedMap<Double, String> marks) {
    List<Fields> lines =
        marks.entrySet().stream()
            .map(mark -> Fields.of("x", mark.getKey()).and("label", mark.getValue()))
            .toList();
    return figure(caption, Fields.of("x", xAxis).and("y", yAxis).and("marks", lines), series);
  }

  /** A picture as wide as the page. */
  public Report picture(String caption, TopView view) {
    return drawing(caption, view.toSvg());
  }

  /** A picture as wide as the page. */
  public Report picture(String caption, HeatMap map) {
    return drawing(caption, map.toSvg());
  }

  private Report drawing(String caption, String svg) {
    body.append("<figure class=\"view\">");
    element("figcaption", caption);
    body.append(svg).append("</figure>\n");
    return this;
  }

  private Report figure(String caption, Fields frame, List<Series> series) {
    List<Fields> lines =
        series.stream().filter(line -> !line.isEmpty()).map(Series::toRow).toList();
    if (!lines.isEmpty()) {
      String data = RowWriter.toJson(frame.and("series", lines));
      body.append("<figure data-chart=\"").append(escape(data)).append("\">");
      element("figcaption", caption);
      body.append("</figure>\n");
    }
    return this;
  }

  /**
   * Fails at once for a file that could not be written later, after long work. The name must be a
   * page's, or {@code --report a.pcap b.pcap} would destroy a capture.
   */
  public static void requirePage(Path file) throws BadInputException {
    if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw new BadInputException("--report " + file + ": the name must end in .html");
    }

    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (Files.isDirectory(file)
        || !Files.isDirectory(folder)
        || !Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInputException(
          file + ": the report cannot be written there; name a file in a folder that exists");
    }
  }

  public void write(Path file) throws IOException {
    Files.writeString(
        file,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + ("<title>" + escape(title) + "</title>\n")
            + ("<style>" + resource("uPlot.min.css") + resource("report.css") + "</style>\n")
            + ("<h1>" + escape(title) + "</h1>\n" + body)
            + ("<script>/* The charts are drawn by uPlot.\n"
                + resource("LICENSE")
                + "*/\n"
                + resource("uPlot.iife.min.js")
                + "</script>\n")
            + ("<script>" + resource("report.js") + "</script>\n</html>\n"));
  }

  private Report element(String tag, String text) {
    body.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append('>');
    return this;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
