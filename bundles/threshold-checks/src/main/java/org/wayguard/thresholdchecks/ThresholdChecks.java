package org.wayguard.thresholdchecks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Track;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.thresholdchecks.Memory.Newest;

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
    Memory memory = state.map(Memory::of).orElse(Memory.EMPTY);
    OptionalDouble stamp = Stamps.of(observation);
    Freshness.Result time =
        stamp.isPresent()
            ? freshness.judge(observation, stamp.getAsDouble(), memory.clock(), situation)
            : new Freshness.Result(Optional.empty(), memory.clock());
    Optional<Finding> copy =
        Repeats.original(observation, situation.track())
            .flatMap(original -> repeats.judgeCopy(observation, original, time.fault()));
    if (copy.isPresent()) {
      return measuring(memory.clock(), copy.get());
    }

    Finding finding;
    Optional<Newest> newest = memory.newest();
    if (observation.message() instanceof Cam cam) {
      OptionalDouble behind = behindNewest(observation, memory, time, situation.track());
      finding = judgeCam(observation, cam, time, behind, situation);
      if (time.fault().isEmpty() && behind.isEmpty() && Repeats.placed(observation)) {
        newest = Newest.of(observation);
      }
    } else {
      finding = judgeEvent(stamp, memory.clock(), time);
    }
    return finding.copy()
        ? measuring(memory.clock(), finding)
        : measuring(time.clock(), finding.remembering(new Memory(time.clock(), newest).toState()));
  }

  private Finding measuring(SenderClock clock, Finding finding) {
    return clock
        .accepted()
        .filter(offset -> !freshness.onTime(offset.seconds()))
        .map(offset -> finding.measuring(Finding.CLOCK_OFFSET, offset.seconds()))
        .orElse(finding);
  }

  /** An untimely DENM from before its sender's last timely message only repeats the past. */
  private static Finding judgeEvent(
      OptionalDouble stamp, SenderClock clock, Freshness.Result time) {
    if (time.fault().isEmpty()) {
      return Finding.approved();
    }
    Finding untimely = Finding.erroneous(time.fault().get());
    return clock
            .accepted()
            .filter(it -> stamp.orElseThrow() <= it.last() + it.seconds())
            .isPresent()
        ? untimely.asCopy()
        : untimely;
  }

  private Finding judgeCam(
      Observation observation,
      Cam cam,
      Freshness.Result time,
      OptionalDouble behind,
      Situation situation) {
    List<Reason> reasons = new ArrayList<>();
    time.fault().ifPresent(reasons::add);
    if (behind.isPresent() && !(repeats.mild(behind.getAsDouble()) && reasons.isEmpty())) {
      reasons.add(repeats.replayed(behind.getAsDouble()));
      return Finding.of(Verdict.ERRONEOUS, reasons).asCopy();
    }
    if (reasons.isEmpty()) {
      frequency.judge(observation, situation.track()).ifPresent(reasons::add);
      kinematics
          .acceleration(cam)
          .or(() -> kinematics.speedChange(observation, cam, situation.track().history()))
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

  /** By how many seconds a CAM is not after its sender's newest timely one, if so. */
  private OptionalDouble behindNewest(
      Observation cam, Memory memory, Freshness.Result time, Track track) {
    OptionalDouble stamp = Stamps.of(cam);
    Optional<Newest> newest = Repeats.newest(cam, track.history(), memory.newest());
    if (stamp.isEmpty() || newest.isEmpty() || stamp.getAsDouble() > newest.get().stamp()) {
      return OptionalDouble.empty();
    }
    // A clock that ran ahead has been put right, or never did but for one message.
    boolean corrected =
        time.fault().isEmpty()
            && memory
                .clock()
                .accepted()
                .filter(it -> !freshness.onTime(it.seconds()))
                .filter(it -> it.duration() == 0 || Repeats.fellSilent(newest.get(), cam))
                .isPresent()
            && time.clock().accepted().filter(it -> it.duration() == 0).isPresent();
    return corrected
        ? OptionalDouble.empty()
        : OptionalDouble.of(newest.get().stamp() - stamp.getAsDouble());
  }
}
