package org.wayguard.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.time.Clock;

/** A bundle in the shadow: the lineup that it would give, and the score of its disagreements. */
final class Candidate implements LineupSource {
  private static final int LATEST = 10;
  private static final int MAX_KINDS = 50;

  private static final int TIMED_CALLS = 4096;

  private final Origin origin;
  private final Supplier<Limits> settings;
  private final Latencies latencies;
  private final Map<String, Long> kinds = new HashMap<>();
  private final Deque<ShadowReport.Disagreement> latest = new ArrayDeque<>();
  private volatile Optional<Lineup> lineup = Optional.empty();
  private Optional<String> firstFailure = Optional.empty();
  private long compared;
  private long disagreements;
  private long skipped;
  private long failures;

  Candidate(Origin origin, Supplier<Limits> settings, Clock clock) {
    this.origin = origin;
    this.settings = settings;
    latencies = new Latencies(clock, TIMED_CALLS);
  }

  Origin origin() {
    return origin;
  }

  void use(Optional<Lineup> next) {
    lineup = next;
  }

  /**
   * Whether it is a version of a codec or the daemon; a stage or an application needs no second
   * signature check.
   */
  boolean readsFrames() {
    return lineup.stream()
        .map(Lineup::readers)
        .flatMap(readers -> Stream.of(readers.network(), readers.codec(), readers.security()))
        .anyMatch(part -> part.origin().equals(origin));
  }

  synchronized void compare(Passage deciding, Passage own) {
    compared++;
    Disagreements.between(deciding, own)
        .ifPresent(
            found -> {
              disagreements++;
              kinds.merge(
                  kinds.containsKey(found.kind()) || kinds.size() < MAX_KINDS
                      ? found.kind()
                      : "other",
                  1L,
                  Long::sum);
              if (latest.size() == LATEST) {
                latest.removeFirst();
              }
              latest.addLast(found);
            });
  }

  synchronized void skip() {
    skipped++;
  }

  synchronized Optional<String> firstFailure() {
    return firstFailure;
  }

  synchronized ShadowReport report() {
    return new ShadowReport(
        compared,
        disagreements,
        skipped,
        failures,
        kinds,
        List.copyOf(latest),
        latencies.summary());
  }

  @Override
  public Optional<Lineup> lineup() {
    return lineup;
  }

  @Override
  public synchronized boolean failed(Part part, String what) {
    if (part.origin().equals(origin)) {
      failures++;
      firstFailure = firstFailure.or(() -> Optional.of(what));
    }
    return false;
  }

  @Override
  public double timeBudget(Part part) {
    return settings.get().timeBudget();
  }

  @Override
  public Optional<Latencies> latencies(Part part) {
    return part.origin().equals(origin) ? Optional.of(latencies) : Optional.empty();
  }
}
