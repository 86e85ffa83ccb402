package org.wayguard.station;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.ReplayOptions;

/**
 * Runs parts over traffic in a shadow whose results go nowhere, so that their classes are loaded.
 */
final class Rehearsal implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Rehearsal.class.getName());
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final long STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private final Candidate candidate;
  private final Shadow shadow;

  Rehearsal(
      Candidate candidate, Pipeline.Ground ground, Knowledge knowledge, Applications applications) {
    this.candidate = candidate;
    shadow = new Shadow(candidate, ground, knowledge, Optional.of(applications));
  }

  /** Plays the {@link Drill} to a lineup for as long as that is {@code wanted}. It never throws. */
  static void drill(Lineup lineup, Pipeline.Ground ground, BooleanSupplier wanted) {
    Candidate all =
        new Candidate(new Origin("the drill", -1, ""), ground.settings(), ground.clock());
    all.use(
        Optional.of(
            new Lineup(lineup.readers(), lineup.stages(), lineup.applications(), List.of())));
    Knowledge knowledge =
        new Knowledge(ReplayOptions.DEFAULT.withTrustedClock(), ground.settings());
    try (Rehearsal rehearsal = new Rehearsal(all, ground, knowledge, new Applications(Map.of()))) {
      Drill drill = new Drill(lineup.readers(), ground.clock().now());
      for (int tick = 0; tick < Drill.TICKS && wanted.getAsBoolean(); tick++) {
        rehearsal.play(
            drill.arrivals(tick).stream().map(one -> new Heard(one, Optional.empty())).toList());
      }
    } catch (BadInputException | RuntimeException | LinkageError e) {
      LOG.log(System.Logger.Level.DEBUG, "the drill has ended early", e);
    }
  }

  /** Returns once all is judged, or the candidate has failed. */
  void play(List<Heard> traffic) throws BadInputException {
    traffic.forEach(shadow::rehearse);
    for (long left = PATIENCE_NANOS;
        candidate.firstFailure().isEmpty() && !shadow.drain(STEP_NANOS);
        left -= STEP_NANOS) {
      if (left < 0) {
        throw new BadInputException(candidate.origin() + " is too slow for the recent traffic");
      }
    }
  }

  @Override
  public void close() {
    shadow.close();
  }
}
