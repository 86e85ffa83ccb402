package org.wayguard.simulator.demo;

import java.util.Optional;
import org.wayguard.api.station.Judgement;

/** Honest senders are approved. */
final class HonestTraffic implements Chapter {
  private static final double END = 3;

  private final Tally tally = new Tally();

  @Override
  public String name() {
    return "honest-traffic";
  }

  @Override
  public String scene() {
    return "A self-driving test car pulls away among honest vehicles.";
  }

  @Override
  public boolean due(Journey journey) {
    return true;
  }

  @Override
  public void judged(Judgement judgement) {
    tally.add(judgement);
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    if (journey.beat() < END) {
      return Optional.empty();
    }
    return Optional.of(
        Result.of(
            tally.passed() && tally.trusted() == tally.messages(),
            "%d messages from %d vehicles, %d with a trusted signature: %s.",
            tally.messages(),
            tally.senders(),
            tally.trusted(),
            tally.verdicts()));
  }
}
