package org.wayguard.replay;

import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;

/** Where one sender was, and how old its messages were, in bounded memory. */
final class Trail {
  /** Every second point goes whenever there are this many. */
  private static final int MAX_POINTS = 512;

  /** Seconds; no line is drawn across a longer time without a position. */
  private static final double MAX_GAP = 3;

  private record Point(Position position, long stretch) {}

  /** Evenly thinned positions, with the latest. */
  private static final class Points {
    private final List<Point> kept = new ArrayList<>();
    private Optional<Point> latest = Optional.empty();
    private Instant latestTime = Instant.MIN;
    private long stretch;
    private long seen;
    private long stride = 1;

    void add(Position position, Instant time) {
      stretch += Math.abs(Seconds.between(latestTime, time)) > MAX_GAP ? 1 : 0;
      latestTime = time;
      latest = Optional.of(new Point(position, stretch));
      if (seen++ % stride == 0) {
        kept.add(latest.get());
      }
      if (kept.size() == MAX_POINTS) {
        for (int i = 0; i < MAX_POINTS / 2; i++) {
          kept.set(i, kept.get(2 * i));
        }
        kept.subList(MAX_POINTS / 2, MAX_POINTS).clear();
        stride *= 2;
      }
    }

    List<List<Position>> stretches() {
      return List.copyOf(
          Stream.concat(kept.stream(), latest.stream())
              .distinct()
              .collect(
                  Collectors.groupingBy(
                      Point::stretch,
                      TreeMap::new,
                      Collectors.mapping(Point::position, Collectors.toList())))
              .values());
    }

    List<Position> all() {
      return stretches().stream().flatMap(List::stream).toList();
    }
  }

  private final Points believed = new Points();
  private final Points rejected = new Points();
  private final DoubleSummaryStatistics ages = new DoubleSummaryStatistics();
  private OptionalDouble clockOffset = OptionalDouble.empty();

  void add(Judgement judgement, Cam cam) {
    boolean erroneous =
        judgement.verdict().equals(Optional.of(Verdict.ERRONEOUS))
            || judgement.authentication().signature() == SignatureStatus.INVALID;
    cam.motion()
        .position()
        .ifPresent(position -> (erroneous ? rejected : believed).add(position, judgement.time()));
    Double offset = judgement.measures().get(Finding.CLOCK_OFFSET);
    if (offset != null) {
      clockOffset = OptionalDouble.of(offset);
    }
    // A trace has one time for sending and reception.
    if (judgement.arrival() instanceof Frame && !judgement.copy()) {
      cam.time().ifPresent(sent -> ages.accept(Seconds.between(sent, judgement.time())));
    }
  }

  List<Position> believed() {
    return believed.all();
  }

  List<List<Position>> stretches() {
    return believed.stretches();
  }

  List<Position> rejected() {
    return rejected.all();
  }

  /** The steady offset, and the least, mean and greatest age; none without a timed CAM. */
  List<String> clockCells() {
    if (ages.getCount() == 0) {
      return List.of();
    }
    return List.of(
        clockOffset.isPresent() ? Words.signedDuration(clockOffset.getAsDouble()) : "none",
        seconds(ages.getMin()),
        seconds(ages.getAverage()),
        seconds(ages.getMax()));
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
