package org.wayguard.crosschecks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Displacement;

/**
 * Adds up what a sender's speeds and headings leave unexplained of its way, and what its
 * accelerations leave unexplained of its speed. The sums fade, so noise cancels and a steady lie
 * builds up.
 */
record Consistency(
    double maxDrift,
    double driftShare,
    double maxConfidence,
    double maxLag,
    double accelerationBias,
    double maxSpeedGap)
    implements CrossCheck.Rule {
  /** Seconds in which the sums of way fade to 1/e. */
  private static final double WAY_MEMORY = 10;

  /** The same for speed: the length of a full stop. */
  private static final double SPEED_MEMORY = 3;

  /** Seconds; over a longer step, its two ends say too little of what lay between. */
  private static final double LONGEST_STEP = 2;

  private static final Displacement NONE = new Displacement(0, 0);

  /**
   * The fading sums up to the CAM of {@code time}.
   *
   * @param drift way that the velocities do not account for
   * @param change of velocity; positions that lag by a time drift by that time multiplied by this
   * @param way metres driven
   * @param speedGap change of speed that the accelerations do not account for
   */
  private record Sums(
      double time, Displacement drift, Displacement change, double way, double speedGap) {
    static Sums of(StageState state) {
      return new Sums(
          state.get(0),
          new Displacement(state.get(1), state.get(2)),
          new Displacement(state.get(3), state.get(4)),
          state.get(5),
          state.get(6));
    }

    StageState state() {
      return StageState.of(
          time, drift.east(), drift.north(), change.east(), change.north(), way, speedGap);
    }

    Sums faded(double now, double elapsed) {
      double kept = Math.exp(-elapsed / WAY_MEMORY);
      return new Sums(
          now,
          Fix.sum(NONE, kept, drift),
          Fix.sum(NONE, kept, change),
          kept * way,
          Math.exp(-elapsed / SPEED_MEMORY) * speedGap);
    }
  }

  static Consistency of(ConsistencySettings settings) {
    return new Consistency(
        settings.maxDrift(),
        settings.driftShare(),
        settings.maxConfidence(),
        settings.maxLag(),
        settings.accelerationBias(),
        settings.maxSpeedGap());
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    Fix now = Fix.of(observation).orElse(null);
    if (now == null) {
      return Finding.abstain();
    }
    Sums before = state.isPresent() ? Sums.of(state.get()) : new Sums(now.time(), NONE, NONE, 0, 0);
    // CAMs that another stage rejected add nothing, and their time fades nothing.
    Fix last = Fix.latest(situation.track()).orElse(null);
    Sums sums =
        before.faded(
            now.time(), Math.abs(now.time() - (last == null ? before.time() : last.time())));
    if (last != null && last.time() == before.time() && measurable(last, now)) {
      sums = add(sums, last, now);
    }
    return decide(sums, now).remembering(sums.state());
  }

  private static boolean measurable(Fix last, Fix now) {
    double step = now.time() - last.time();
    return step > 0
        && step <= LONGEST_STEP
        && last.motion().speed().isPresent()
        && now.motion().speed().isPresent();
  }

  private Sums add(Sums sums, Fix last, Fix now) {
    double step = now.time() - last.time();
    double way = (last.speed() + now.speed()) / 2 * step;
    Displacement moved = last.position().to(now.position());
    Displacement before = last.velocity();
    Displacement after = now.velocity();
    Displacement unexplained;
    if (last.underWay() && now.underWay()) {
      unexplained = Fix.sum(moved, -step / 2, Fix.sum(before, 1, after));
    } else {
      // The direction is unknown, so only way beyond what the speed allows counts.
      unexplained = moved.length() <= way ? NONE : Fix.sum(moved, -way / moved.length(), moved);
    }
    return new Sums(
        sums.time(),
        Fix.sum(sums.drift(), 1, unexplained),
        Fix.sum(sums.change(), 1, Fix.sum(after, -1, before)),
        sums.way() + way,
        sums.speedGap() + speedGap(last, now, step));
  }

  /** Between two CAMs, the acceleration may have been anything between the two that they state. */
  private double speedGap(Fix last, Fix now, double step) {
    OptionalDouble first = last.motion().acceleration();
    OptionalDouble second = now.motion().acceleration();
    if (first.isEmpty() || second.isEmpty() || !last.underWay() || !now.underWay()) {
      return 0;
    }
    double least = (Math.min(first.getAsDouble(), second.getAsDouble()) - accelerationBias) * step;
    double most = (Math.max(first.getAsDouble(), second.getAsDouble()) + accelerationBias) * step;
    double change = now.speed() - last.speed();
    return change - Math.max(least, Math.min(most, change));
  }

  private Finding decide(Sums sums, Fix now) {
    double drift = withoutLag(sums.drift(), sums.change()).length();
    double limit = maxDrift + Math.min(maxConfidence, now.confidence()) + driftShare * sums.way();
    if (drift > limit) {
      return Finding.erroneous(
          Reason.of(
              "inconsistent-motion",
              "has lately drifted %.1f m from where its speed and heading lead, over %.1f m (consistency.maxDrift)",
              drift,
              limit));
    } else if (Math.abs(sums.speedGap()) > maxSpeedGap) {
      return Finding.erroneous(
          Reason.of(
              "inconsistent-acceleration",
              "its speed is %+.1f m/s from where its accelerations lead, over %.1f m/s (consistency.maxSpeedGap)",
              sums.speedGap(),
              maxSpeedGap));
    }
    return Finding.abstain();
  }

  /** What is left of a drift under the lag that explains most of it. */
  private Displacement withoutLag(Displacement drift, Displacement change) {
    double square = change.east() * change.east() + change.north() * change.north();
    if (square == 0) {
      return drift;
    }
    double lead = (drift.east() * change.east() + drift.north() * change.north()) / square;
    return Fix.sum(drift, -Math.max(-maxLag, Math.min(maxLag, lead)), change);
  }
}
