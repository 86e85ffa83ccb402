package org.wayguard.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Recogniser;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Sequel;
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
  private final Function<Sender, Optional<SenderTrack>> tracks;

  StageLine(Job job, Caller caller, Scene scene, Function<Sender, Optional<SenderTrack>> tracks) {
    this.tracks = tracks;
    this.job = job;
    this.caller = caller;
    this.scene = scene;
  }

  Outcome judge(Observation observation, List<StagePart> stages) {
    Memories before = scene.track().memories().forStages(stages, this::rebuild);
    Memories after = before;
    Optional<Verdict> verdict = Optional.empty();
    List<Reason> reasons = List.of();
    Map<String, Double> measures = Map.of();
    for (int i = 0; i < stages.size(); i++) {
      StagePart stage = stages.get(i);
      Optional<StageState> state = before.get(i);
      Finding finding = ask(stage, observation, state, scene);
      if (finding.sequel() instanceof Sequel.Appeal) {
        Optional<Manoeuvre> manoeuvre = recognise(observation, stages);
        if (manoeuvre.isPresent()) {
          measures = merged(measures, manoeuvre.get().measures());
          finding = ask(stage, observation, state, scene.with(manoeuvre.get()));
        }
      } else if (finding.sequel() instanceof Sequel.Continue link
          && scene.track().history().isEmpty()) {
        Optional<SenderTrack> predecessor = tracks.apply(link.predecessor());
        if (predecessor.isPresent()) {
          return handOver(predecessor.get(), finding, observation, stages);
        }
      }
      verdict = worse(verdict, finding.verdict());
      reasons = joined(reasons, finding.reasons());
      measures = merged(measures, finding.measures());
      if (finding.copy()) {
        return new Outcome(verdict.orElse(Verdict.NEUTRAL), reasons, measures, Optional.empty());
      }
      if (rejects(finding)) {
        after = before;
      }
      if (finding.state().isPresent()) {
        after = after.with(i, finding.state().get());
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

  /** Judges a new pseudonym's first message on a copy of its predecessor's track. */
  private Outcome handOver(
      SenderTrack predecessor, Finding link, Observation observation, List<StagePart> stages) {
    Outcome outcome =
        new StageLine(job, caller, scene.with(predecessor.handedTo(observation.sender())), tracks)
            .judge(observation, stages);
    return new Outcome(
        outcome.verdict(),
        joined(link.reasons(), outcome.reasons()),
        merged(outcome.measures(), link.measures()),
        outcome.track());
  }

  /** A recogniser that fails gives no opinion, so the stage's first answer stands. */
  private Optional<Manoeuvre> recognise(Observation observation, List<StagePart> stages) {
    for (StagePart stage : stages) {
      if (stage.part().is(Recogniser.class)) {
        try {
          Optional<Manoeuvre> found =
              caller.call(
                  stage.part(),
                  job,
                  () -> stage.part().as(Recogniser.class).recognise(observation, scene));
          if (found.isPresent()) {
            return found;
          }
        } catch (PartFailure | MalformedException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** Shows a stage that is new to this sender, or has a new layout, what the sender has said. */
  private Optional<StageState> rebuild(StagePart stage) {
    Optional<StageState> state = Optional.empty();
    SenderTrack then = SenderTrack.start(scene.track().sender(), scene.track().firstHeard());
    for (Judged past : scene.track().history()) {
      Finding finding = ask(stage, past.observation(), state, scene.past(then));
      boolean mayLearn = past.verdict() != Verdict.ERRONEOUS || rejects(finding);
      if (mayLearn && !finding.copy() && finding.state().isPresent()) {
        state = finding.state();
      }
      then = then.after(past, Memories.NONE);
    }
    return state;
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

  private static Optional<Verdict> worse(Optional<Verdict> first, Optional<Verdict> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    return first.get().worse(second.get()) == first.get() ? first : second;
  }

  private static List<Reason> joined(List<Reason> first, List<Reason> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Reason> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** Of two measures with one name, the second counts. */
  private static Map<String, Double> merged(Map<String, Double> first, Map<String, Double> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    Map<String, Double> both = new HashMap<>(first);
    both.putAll(second);
    return both;
  }

  private static boolean rejects(Finding finding) {
    return finding.verdict().orElse(Verdict.NEUTRAL) == Verdict.ERRONEOUS;
  }
}
