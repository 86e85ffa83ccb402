package org.wayguard.simulator.demo;

import java.util.Optional;
import org.wayguard.api.station.Judgement;
import org.wayguard.simulator.Convoy;

/** A sender with a valid ticket and no vehicle is flagged. */
final class Ghost implements Chapter {
  private static final long STATION = Convoy.Role.GHOST.station();

  private final Tally tally = new Tally();
  private double appeared;

  @Override
  public String name() {
    return "ghost";
  }

  @Override
  public String scene() {
    return "An attacker makes up vehicle " + STATION + " ahead, to fake an emergency brake.";
  }

  @Override
  public boolean due(Journey journey) {
    return journey.beat() >= Convoy.GHOST;
  }

  @Override
  public void begin(Journey journey) {
    appeared = journey.second();
  }

  @Override
  public void judged(Judgement judgement) {
    if (Tally.isFrom(judgement, STATION)) {
      tally.add(judgement);
    }
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    if (tally.flagged()) {
      return Optional.of(
          Result.of(
              true,
              "Vehicle %d is erroneous after %.1f s (%s), though %d of its %d signatures are trusted.",
              STATION,
              journey.second() - appeared,
              tally.reasons(),
              tally.trusted(),
              tally.messages()));
    }
    return journey.beat() < Convoy.GHOST_GONE
        ? Optional.empty()
        : Optional.of(
            Result.of(false, "Vehicle %d was not flagged: %s.", STATION, tally.verdicts()));
  }
}
