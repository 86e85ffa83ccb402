package org.wayguard.simulator.demo;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.station.Judgement;
import org.wayguard.simulator.Convoy;

/** A stage is replaced, and no frame and no track is lost. */
final class Swap implements Chapter {
  /** Seconds after the switch for which frames are still counted, and may then take. */
  private static final double AFTERMATH = 1.5;

  private static final double PATIENCE = 10;

  private final Path jar;
  private final Tally tally = new Tally();
  private CompletableFuture<String> swap = new CompletableFuture<>();
  private OptionalDouble switched = OptionalDouble.empty();

  /** The frames that count are those after one number, up to another. */
  private long after;

  private long upTo = Long.MAX_VALUE;

  Swap(Path jar) {
    this.jar = jar;
  }

  @Override
  public String name() {
    return "swap";
  }

  @Override
  public String scene() {
    return "A signed jar replaces the Kalman stage while the car drives.";
  }

  @Override
  public boolean due(Journey journey) {
    return journey.beat() >= Convoy.GHOST_GONE + 1;
  }

  @Override
  public void begin(Journey journey) {
    after = journey.frames();
    swap = journey.venue().swap(jar);
  }

  @Override
  public void judged(Judgement judgement) {
    if (judgement.sequence() > after && judgement.sequence() <= upTo) {
      tally.add(judgement);
    }
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    if (!swap.isDone()) {
      return Optional.empty();
    }
    if (switched.isEmpty()) {
      switched = OptionalDouble.of(journey.second());
    }
    double since = journey.second() - switched.getAsDouble();
    if (since >= AFTERMATH) {
      upTo = Math.min(upTo, journey.frames());
    }
    long sent = upTo - after;
    if (tally.messages() < sent && since < PATIENCE) {
      return Optional.empty();
    }
    try {
      // A track that was lost would start again as neutral.
      return Optional.of(
          Result.of(
              tally.messages() == sent && tally.count(Verdict.NEUTRAL) == 0,
              "%s took over. Of %d frames sent meanwhile, %d were judged: %s.",
              swap.join(),
              sent,
              tally.messages(),
              tally.verdicts()));
    } catch (CompletionException e) {
      return Optional.of(
          new Result(false, "The swap was refused: " + requireNonNull(e.getCause()).getMessage()));
    }
  }
}
