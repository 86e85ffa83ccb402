package org.wayguard.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.time.Seconds;
import org.wayguard.reports.Report;
import org.wayguard.reports.Series;

/** The page of {@code --report}: the rows of the trust stream, plotted over time. */
final class TrustReport {
  static final String STREAM = "trust";

  /** Seconds of the moving average in the figures of Rosenstatter and Englund. */
  private static final double WINDOW = 12;

  /** Seconds to which a pause between rows is cut; so long that no average reaches across. */
  private static final double PAUSE = 15;

  /** A longer step back, in seconds, is another run. */
  private static final double JITTER = 2;

  private static final int MAX_LISTED_CHANGES = 50;

  /** The timeline's group for the row's own columns; each index has a group for its parts. */
  private static final String ROW = "";

  private static final String HEADWAY = "headway";
  private static final List<String> INDICES =
      List.of("total", "ego", "mio", "environment", "forwardPartner");
  private static final List<String> COLUMNS =
      Stream.concat(INDICES.stream(), Stream.of(HEADWAY)).toList();
  private static final String TIME_AXIS = "seconds";

  private final Path file;
  private final Timeline timeline = new Timeline();
  private final Map<String, DoubleSummaryStatistics> figures = new HashMap<>();
  private final List<List<String>> listedChanges = new ArrayList<>();
  private Instant first = Instant.EPOCH;
  private Instant latest = Instant.EPOCH;
  private double second;
  private String mio = "";
  private long rows;
  private long changes;
  private long pauses;

  /** Refuses at once a file that should not or could not be written. */
  TrustReport(Path file) throws BadInputException {
    Report.requirePage(file);
    this.file = file;
  }

  void add(Fields row) {
    if (!(row.get("time") instanceof Instant time)) {
      return;
    }
    advance(time);
    COLUMNS.forEach(
        name ->
            number(row.get(name))
                .ifPresent(
                    value -> {
                      timeline.add(ROW, name, value);
                      figures
                          .computeIfAbsent(name, unused -> new DoubleSummaryStatistics())
                          .accept(value);
                    }));
    members(row.get("parts"))
        .forEach(
            (index, parts) ->
                members(parts)
                    .forEach(
                        (name, part) ->
                            number(part)
                                .ifPresent(
                                    value ->
                                        timeline.add(index.toString(), name.toString(), value))));
    follow(number(row.get("mioStation")), time);
    rows++;
  }

  private void advance(Instant time) {
    if (rows == 0) {
      first = time;
      latest = time;
    }
    double step = Seconds.between(latest, time);
    if (step > PAUSE || step < -JITTER) {
      pauses++;
      timeline.advance(second + PAUSE / 2);
      step = PAUSE;
    }
    if (step > 0) {
      second += step;
      latest = time;
    }
    timeline.advance(second);
  }

  private void follow(OptionalDouble station, Instant time) {
    String now = station.isPresent() ? Long.toString(Math.round(station.getAsDouble())) : "none";
    if (now.equals(mio)) {
      return;
    }
    mio = now;
    timeline.mark("MIO " + now);
    if (changes++ < MAX_LISTED_CHANGES) {
      listedChanges.add(
          List.of(time.truncatedTo(ChronoUnit.MILLIS).toString(), Words.tenths(second), now));
    }
  }

  /** {@code sources} names what was replayed. */
  void write(String sources) throws IOException {
    Report page = new Report("Trust in " + sources);
    if (rows == 0) {
      page.paragraph("There is nothing to plot: the receiver never had a position of its own.");
    } else {
      page.paragraph(introduction());
      plot(page, "The indices, from 0 (no trust) to 1", "trust", ROW, INDICES);
      plot(page, "The advised time headway", "seconds", ROW, List.of(HEADWAY));
      page.heading("Before averaging").table(figures());
      plotParts(page);
      listChanges(page);
    }
    page.write(file);
  }

  private String introduction() {
    String text =
        "%s over %s from %s. Each line is a centred moving average over %s, and is broken where there was no value."
            .formatted(
                Words.count(rows, "update"),
                Words.duration(second),
                first.truncatedTo(ChronoUnit.SECONDS),
                Words.duration(Math.max(WINDOW, timeline.slotSeconds())));
    if (pauses > 0) {
      text +=
          " Time is not continuous: it jumps in %s, each shown as %s."
              .formatted(Words.count(pauses, "place"), Words.duration(PAUSE));
    }
    return text
        + " A vertical line marks a change of the most important object (MIO), the vehicle ahead."
        + " Drag across a chart to zoom, and double-click to zoom out.";
  }

  private void plotParts(Report page) {
    List<String> indices =
        timeline.groups().stream()
            .filter(group -> !group.equals(ROW))
            .sorted(
                Comparator.comparingInt(
                    group -> INDICES.contains(group) ? INDICES.indexOf(group) : INDICES.size()))
            .toList();
    if (!indices.isEmpty()) {
      page.heading("What each index is made of");
    }
    indices.forEach(
        index -> plot(page, "The parts of " + index, "value", index, timeline.names(index)));
  }

  private void plot(Report page, String caption, String yAxis, String group, List<String> names) {
    page.timeline(
        caption,
        TIME_AXIS,
        yAxis,
        names.stream().map(name -> series(group, name)).toList(),
        timeline.marks());
  }

  private Series series(String group, String name) {
    Series series = new Series(name);
    timeline
        .average(group, name, WINDOW)
        .forEach(
            (at, value) ->
                value.ifPresentOrElse(
                    mean -> series.add(thousandths(at), thousandths(mean)),
                    () -> series.gap(thousandths(at))));
    return series;
  }

  private List<List<String>> figures() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("", "lowest", "mean", "highest", "share of updates"));
    for (String name : COLUMNS) {
      DoubleSummaryStatistics all = figures.get(name);
      table.add(
          all == null
              ? List.of(name, "", "", "", Words.percent(0, rows))
              : List.of(
                  name,
                  hundredths(all.getMin()),
                  hundredths(all.getAverage()),
                  hundredths(all.getMax()),
                  Words.percent(all.getCount(), rows)));
    }
    return table;
  }

  private void listChanges(Report page) {
    page.heading("The most important object");
    page.table(
        Stream.concat(Stream.of(List.of("from", TIME_AXIS, "station")), listedChanges.stream())
            .toList());
    if (changes > listedChanges.size()) {
      page.paragraph("And " + Words.count(changes - listedChanges.size(), "more change") + ".");
    }
  }

  private static double thousandths(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  private static String hundredths(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static Map<?, ?> members(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return members(optional.orElse(null));
    }
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  /** A finite number, in any of the forms that {@link Fields} allows. */
  private static OptionalDouble number(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return number(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return number(optional.stream().boxed().findAny());
    } else if (value instanceof OptionalLong optional) {
      return number(optional.stream().boxed().findAny());
    } else if (value instanceof OptionalInt optional) {
      return number(optional.stream().boxed().findAny());
    }
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }
}
