package org.wayguard.replay;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.time.Seconds;
import org.wayguard.reports.Report;
import org.wayguard.reports.Series;
import org.wayguard.tables.Values;

/** Frames a second by their verdict, over the time of a replay. */
final class VerdictRates {
  private static final String GROUP = "rate";
  private static final List<String> NAMES =
      List.of("approved", "erroneous", "neutral", "not judged");

  /** Seconds; a longer silence, or a step of the clock, is drawn this long. */
  private static final double MAX_PAUSE = 10;

  private final Timeline timeline = new Timeline();
  private Counts<String> counts = new Counts<>();
  private Optional<Instant> previous = Optional.empty();
  private double elapsed;
  private long second;

  void add(Judgement judgement) {
    if (!(judgement.arrival() instanceof Unreadable)) {
      double step = Seconds.between(previous.orElse(judgement.time()), judgement.time());
      // Frames are not quite in order, and time must not count twice for that.
      if (step >= 0 || step < -MAX_PAUSE) {
        elapsed += Math.min(Math.abs(step), MAX_PAUSE);
        previous = Optional.of(judgement.time());
      }
    }
    while (elapsed >= (double) second + 1) {
      endSecond();
    }
    counts.add(judgement.verdict().map(Values::code).orElse("not judged"));
  }

  private void endSecond() {
    timeline.advance((double) second++);
    NAMES.forEach(name -> timeline.add(GROUP, name, (double) counts.of(name)));
    counts = new Counts<>();
  }

  void addTo(Report page) {
    endSecond();
    List<Series> lines = new ArrayList<>();
    for (String name : NAMES) {
      Series line = new Series(name);
      timeline.average(GROUP, name, 0).forEach((at, rate) -> line.add(at, rate.orElse(0)));
      lines.add(line);
    }
    page.timeline(
        "Verdicts over time; a silence is cut to 10 s",
        "seconds",
        "frames a second",
        lines,
        new TreeMap<>());
  }
}
