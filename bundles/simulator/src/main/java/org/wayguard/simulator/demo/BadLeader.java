package org.wayguard.simulator.demo;

import java.util.Optional;
import org.wayguard.api.trust.TrustIndex;
import org.wayguard.api.trust.TrustSystem;
import org.wayguard.simulator.Convoy;

/** Trust in a leader falls when the radar contradicts it, and the advised headway grows. */
final class BadLeader implements Chapter {
  private static final long STATION = Convoy.Role.LEADER.station();

  /** The trust paper has about 0.9 for a good leader, and 0.6 for a mismatch. */
  private static final double BAD = 0.65;

  private static final double LEAST_FALL = 0.1;
  private static final double END = Convoy.LIE + 5.5;

  private Optional<TrustIndex> before = Optional.empty();

  @Override
  public String name() {
    return "bad-leader";
  }

  @Override
  public String scene() {
    return "The leader, " + STATION + ", begins to report a place ahead of its true one.";
  }

  @Override
  public boolean due(Journey journey) {
    return journey.beat() >= Convoy.LIE;
  }

  @Override
  public void begin(Journey journey) {
    before = ofLeader(journey);
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    if (journey.beat() < END) {
      return Optional.empty();
    }
    Optional<TrustIndex> now = ofLeader(journey);
    if (before.isEmpty() || now.isEmpty()) {
      return Optional.of(Result.of(false, "Vehicle %d was not rated as the leader.", STATION));
    }
    double was = before.get().mio().getAsDouble();
    double is = now.get().mio().getAsDouble();
    return Optional.of(
        Result.of(
            is < BAD && was - is >= LEAST_FALL,
            "Trust in the leader went from %.2f to %.2f, and the advised headway from %.2f to %.2f s.",
            was,
            is,
            before.get().headway(),
            now.get().headway()));
  }

  private static Optional<TrustIndex> ofLeader(Journey journey) {
    return journey
        .venue()
        .application(TrustSystem.class)
        .latest()
        .filter(index -> index.mio().isPresent())
        .filter(index -> index.mioSender().filter(mio -> mio.station() == STATION).isPresent());
  }
}
