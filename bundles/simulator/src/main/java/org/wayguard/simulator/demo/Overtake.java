package org.wayguard.simulator.demo;

import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.station.Judgement;
import org.wayguard.simulator.Convoy;

/** A hard but honest manoeuvre is not flagged. */
final class Overtake implements Chapter {
  private static final long STATION = Convoy.Role.OVERTAKER.station();

  private final Tally tally = new Tally();
  private double deviation;

  @Override
  public String name() {
    return "overtake";
  }

  @Override
  public String scene() {
    return "Vehicle " + STATION + " speeds up, swerves out and overtakes.";
  }

  @Override
  public boolean due(Journey journey) {
    return journey.beat() >= Convoy.OVERTAKE;
  }

  @Override
  public void judged(Judgement judgement) {
    if (Tally.isFrom(judgement, STATION)) {
      tally.add(judgement);
      deviation = Math.max(deviation, judgement.measures().getOrDefault(Finding.DEVIATION, 0.0));
    }
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    if (journey.beat() < Convoy.OVERTAKEN) {
      return Optional.empty();
    }
    return Optional.of(
        Result.of(
            tally.passed(),
            "Vehicle %d was at most %.2f m off its predicted path: %s.",
            STATION,
            deviation,
            tally.verdicts()));
  }
}
