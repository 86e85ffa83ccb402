package org.wayguard.kalmanstage;

import java.util.Optional;
import org.wayguard.api.check.Reason;
import org.wayguard.api.geo.Displacement;
import org.wayguard.kalmanstage.Belief.Doubt;

/** How much an unexplained displacement weighs, and for how long. */
final class Suspicion {
  static final String SUSPECT = "suspect";

  /** Seconds for which even a small deviation is kept in mind, so that a series of them adds up. */
  private static final double PROBATION = 2;

  /** One glitch is two deviations at most, out and back. More show an erratic sender. */
  private static final int ERRATIC = 3;

  private final double suspectOffset;
  private final double perMetre;
  private final double maxSuspicion;

  Suspicion(KalmanSettings settings) {
    suspectOffset = settings.suspectOffset();
    perMetre = settings.suspicionPerMetre();
    maxSuspicion = settings.maxSuspicion();
  }

  /** The doubt after a claim that deviated, and left its sender {@code offset} from its track. */
  Doubt raised(Claim claim, Displacement offset, int deviations) {
    double seconds = Math.max(PROBATION, perMetre * (offset.length() - limit(claim)));
    return new Doubt(Filter.startingAt(claim), offset, Math.min(maxSuspicion, seconds), deviations);
  }

  /** The doubt once its sender is back on its track, where {@code filter} has it. */
  Doubt undone(Doubt doubt, Filter filter) {
    return new Doubt(filter, Steps.NONE, Math.min(maxSuspicion, PROBATION), doubt.deviations());
  }

  /** The doubt after a claim that fits the sender's story, {@code elapsed} seconds on. */
  Doubt faded(Doubt doubt, Filter follower, Claim claim, double elapsed) {
    Displacement offset = doubt.offset();
    if (claim.velocity().isPresent()) {
      Filter before = doubt.follower();
      Displacement moved = before.position().to(follower.position());
      Displacement velocities = Steps.add(before.velocity(), 1, follower.velocity());
      offset = Steps.add(offset, 1, Steps.add(moved, -elapsed / 2, velocities));
    }
    double remaining = doubt.remaining() - elapsed;
    return new Doubt(
        follower,
        offset,
        offset.length() > limit(claim) ? remaining : Math.min(remaining, PROBATION),
        doubt.deviations());
  }

  /** Why a claim that fits its sender's latest story is still not believed. */
  Optional<Reason> against(Doubt doubt, Claim claim) {
    if (doubt.remaining() <= 0) {
      return Optional.empty();
    }
    if (doubt.offset().length() <= limit(claim)) {
      return doubt.deviations() < ERRATIC
          ? Optional.empty()
          : Optional.of(
              Reason.of(
                  SUSPECT,
                  "deviated %d times in short order (kalman.threshold); fades in %.0f s",
                  doubt.deviations(),
                  Math.ceil(doubt.remaining())));
    }
    return Optional.of(
        Reason.of(
            SUSPECT,
            "still %.1f m from where its own speed and heading lead, over %.1f m (kalman.suspectOffset); fades in %.0f s",
            doubt.offset().length(),
            limit(claim),
            Math.ceil(doubt.remaining())));
  }

  /** Metres by which a sender can be off its track and not be suspect. */
  double limit(Claim claim) {
    return suspectOffset + claim.confidence();
  }
}
