package org.wayguard.station;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.MalformedException;

/** Runs one message through the stages and combines their findings. It changes nothing. */
final class StageLine {
  /**
   * The combined finding.
   *
   * @param track the sender's next track; absent for a copy
   */
  record Outcome(
      Verdict verdict,
      List<Reason> reasons,
      Map<String, Double> measures,
      Optional<SenderTrack> track) {}

  private final Job job;
  private final Caller caller;
  private final Scene scene;

  StageLine(Job job, Caller caller, Scene scene) {
    this.job = job;
    this.caller = caller;
    this.scene = scene;
  }

  Outcome judge(Observation observation, List<StagePart> stages) {
    Map<String, SenderTrack.Memory> before = new HashMap<>();
    stages.forEach(stage -> before.put(stage.name(), memoryOf(stage)));
    Map<String, SenderTrack.Memory> after = new HashMap<>(before);
    Optional<Verdict> verdict = Optional.empty();
    List<Reason> reasons = new ArrayList<>(0);
    Map<String, Double> measures = new HashMap<>();

    for (StagePart stage : stages) {
      Finding finding =
          ask(stage, observation, requireNonNull(before.get(stage.name())).state(), scene);
      verdict =
          finding.verdict().isEmpty()
              ? verdict
              : verdict.map(finding.verdict().get()::worse).or(finding::verdict);
      reasons.addAll(finding.reasons());
      measures.putAll(finding.measures());
      if (finding.copy()) {
        return new Outcome(verdict.orElse(Verdict.NEUTRAL), reasons, measures, Optional.empty());
      }
      if (rejects(finding)) {
        after = before;
      }
      if (finding.state().isPresent()) {
        after.put(stage.name(), new SenderTrack.Memory(stage.stateVersion(), finding.state()));
      }
      if (rejects(finding)) {
        break;
      }
    }
    Judged judged = new Judged(observation, verdict.orElse(Verdict.NEUTRAL), reasons);
    return new Outcome(
        judged.verdict(),
        judged.reasons(),
        measures,
        Optional.of(scene.track().after(judged, after)));
  }

  private SenderTrack.Memory memoryOf(StagePart stage) {
    SenderTrack.Memory stored = scene.track().memories().get(stage.name());
    return stored != null && stored.version() == stage.stateVersion() ? stored : rebuild(stage);
  }

  /** Shows a stage that is new to this sender, or has a new layout, what the sender has said. */
  private SenderTrack.Memory rebuild(StagePart stage) {
    Optional<StageState> state = Optional.empty();
    SenderTrack then = SenderTrack.start(scene.track().sender(), scene.track().firstHeard());
    for (Judged past : scene.track().history()) {
      Finding finding = ask(stage, past.observation(), state, scene.past(then));
      boolean mayLearn = past.verdict() != Verdict.ERRONEOUS || rejects(finding);
      if (mayLearn && !finding.copy() && finding.state().isPresent()) {
        state = finding.state();
      }
      then = then.after(past, Map.of());
    }
    return new SenderTrack.Memory(stage.stateVersion(), state);
  }

  private Finding ask(
      StagePart stage, Observation observation, Optional<StageState> state, Scene shown) {
    try {
      return caller.call(
          stage.part(), job, () -> stage.part().as(Stage.class).judge(observation, state, shown));
    } catch (PartFailure | MalformedException e) {
      return Finding.neutral(new Reason("stage-failed", String.valueOf(e.getMessage())));
    }
  }

  private static boolean rejects(Finding finding) {
    return finding.verdict().orElse(Verdict.NEUTRAL) == Verdict.ERRONEOUS;
  }
}
