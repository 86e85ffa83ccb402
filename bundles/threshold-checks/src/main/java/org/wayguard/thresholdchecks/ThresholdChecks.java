package org.wayguard.thresholdchecks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;

/**
 * The checks in their order. Copies and replays are sorted out first, since anyone can send them
 * and they must leave no mark on their sender.
 */
final class ThresholdChecks {
  private static final Reason NO_POSITION =
      new Reason("no-position", "the CAM gives its position as unavailable");

  private final Freshness freshness;
  private final Repeats repeats;
  private final Frequency frequency;
  private final Kinematics kinematics;

  ThresholdChecks(ThresholdSettings settings) {
    freshness = new Freshness(settings);
    repeats = new Repeats(settings);
    frequency = new Frequency(settings);
    kinematics = new Kinematics(settings);
  }

  Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    SenderClock clock = state.map(SenderClock::of).orElse(SenderClock.UNKNOWN);
    OptionalDouble stamp = Stamps.of(observation);
    Freshness.Result time =
        stamp.isPresent()
            ? freshness.judge(observation, stamp.getAsDouble(), clock, situation)
            : new Freshness.Result(Optional.empty(), clock);
    Finding finding =
        Repeats.original(observation, situation.track().history())
            .flatMap(original -> repeats.judgeCopy(observation, original, time.fault()))
            .orElseGet(() -> judgeNew(observation, clock, time, situation));
    if (finding.copy()) {
      return measuring(clock, finding);
    }
    return measuring(time.clock(), finding.remembering(time.clock().toState()));
  }

  private Finding measuring(SenderClock clock, Finding finding) {
    return clock
        .accepted()
        .filter(offset -> !freshness.onTime(offset.seconds()))
        .map(offset -> finding.measuring(Finding.CLOCK_OFFSET, offset.seconds()))
        .orElse(finding);
  }

  private Finding judgeNew(
      Observation observation, SenderClock clock, Freshness.Result time, Situation situation) {
    List<Reason> reasons = new ArrayList<>();
    time.fault().ifPresent(reasons::add);
    if (!(observation.message() instanceof Cam cam)) {
      if (reasons.isEmpty()) {
        return Finding.approved();
      }
      Finding untimely = Finding.of(Verdict.ERRONEOUS, reasons);
      return predatesTimelyMessage(observation, clock) ? untimely.asCopy() : untimely;
    }

    List<Judged> history = situation.track().history();
    OptionalDouble behind = behindNewest(observation, clock, time, history);
    if (behind.isPresent() && !(repeats.mild(behind.getAsDouble()) && reasons.isEmpty())) {
      reasons.add(repeats.replayed(behind.getAsDouble()));
      return Finding.of(Verdict.ERRONEOUS, reasons).asCopy();
    }
    if (reasons.isEmpty()) {
      frequency.judge(observation, history).ifPresent(reasons::add);
      kinematics
          .acceleration(cam)
          .or(() -> kinematics.speedChange(observation, cam, history))
          .ifPresent(reasons::add);
    }
    kinematics.speed(cam).ifPresent(reasons::add);
    kinematics.range(cam, situation).ifPresent(reasons::add);
    boolean faulty = !reasons.isEmpty();

    behind.ifPresent(seconds -> reasons.add(repeats.reordered(seconds)));
    if (cam.motion().position().isEmpty()) {
      reasons.add(NO_POSITION);
    }
    if (faulty) {
      return Finding.of(Verdict.ERRONEOUS, reasons);
    }
    return reasons.isEmpty() && !onCredit(time.clock(), situation)
        ? Finding.approved()
        : Finding.of(Verdict.NEUTRAL, reasons);
  }

  /**
   * Whether our clock is right and the sender's is forgiven an offset not yet seen to be steady.
   */
  private boolean onCredit(SenderClock clock, Situation situation) {
    return situation.clockTrusted()
        && clock
            .accepted()
            .filter(it -> !it.steady() && !freshness.onTime(it.seconds()))
            .isPresent();
  }

  private static boolean predatesTimelyMessage(Observation observation, SenderClock clock) {
    double stamp = Stamps.of(observation).orElseThrow();
    return clock.accepted().filter(it -> stamp <= it.last() + it.seconds()).isPresent();
  }

  /** By how many seconds a CAM is not after its sender's newest timely one, if so. */
  private OptionalDouble behindNewest(
      Observation cam, SenderClock clock, Freshness.Result time, List<Judged> history) {
    OptionalDouble stamp = Stamps.of(cam);
    Optional<Observation> newest = Repeats.newest(cam, history);
    if (stamp.isEmpty() || newest.isEmpty()) {
      return OptionalDouble.empty();
    }
    double newestStamp = Stamps.of(newest.get()).orElse(Double.NEGATIVE_INFINITY);
    if (stamp.getAsDouble() > newestStamp) {
      return OptionalDouble.empty();
    }
    // A clock that ran ahead has been put right, or never did but for one message.
    boolean corrected =
        time.fault().isEmpty()
            && clock
                .accepted()
                .filter(it -> !freshness.onTime(it.seconds()))
                .filter(it -> it.duration() == 0 || Repeats.fellSilent(newest.get(), cam))
                .isPresent()
            && time.clock().accepted().filter(it -> it.duration() == 0).isPresent();
    return corrected
        ? OptionalDouble.empty()
        : OptionalDouble.of(newestStamp - stamp.getAsDouble());
  }
}
