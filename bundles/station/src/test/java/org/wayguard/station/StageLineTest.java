package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.station.Bench.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Recogniser;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.swap.Switchboard;

class StageLineTest {
  private static final List<TraceRow> THREE = List.of(row(1, 0), row(1, 1), row(1, 2));

  private static Tally onSecond(String name, int order, Supplier<Finding> finding) {
    return Tally.of(
        name,
        order,
        (observation, situation) -> Tally.at(observation, 1) ? finding.get() : Finding.approved());
  }

  @Test
  void aRejectedMessageTrainsOnlyTheStageThatRejectedIt() throws Exception {
    Bench bench =
        new Bench(
            Bench.LIMITS,
            Tally.approving("late", 3),
            Tally.approving("early", 1),
            onSecond("strict", 2, () -> Finding.erroneous(new Reason("no", ""))));

    List<Judgement> results = bench.replay(THREE);

    assertThat(results.get(1).verdict()).contains(Verdict.ERRONEOUS);
    assertThat(results.get(1).measures()).doesNotContainKey("late");
    assertThat(results.get(2).measures())
        .isEqualTo(Map.of("early", 2.0, "strict", 3.0, "late", 2.0));
  }

  @Test
  void aCopyLeavesNoTrace() throws Exception {
    Bench bench =
        new Bench(
            Bench.LIMITS,
            onSecond("copies", 1, () -> Finding.approved().asCopy()),
            Tally.of(
                "late",
                2,
                (observation, situation) ->
                    Finding.neutral().measuring("history", situation.track().history().size())));

    List<Judgement> results = bench.replay(THREE);

    assertThat(results).extracting(Judgement::copy).containsExactly(false, true, false);
    assertThat(results.get(2).measures())
        .isEqualTo(Map.of("copies", 2.0, "late", 2.0, "history", 1.0));
    assertThat(results.get(2).verdict()).contains(Verdict.NEUTRAL);
  }

  @Test
  void aStageThatThrowsMarksOneMessageAndTheOthersStillJudgeIt() throws Exception {
    Bench bench =
        new Bench(
            Bench.LIMITS,
            Tally.approving("late", 2),
            onSecond(
                "broken",
                1,
                () -> {
                  throw new NoClassDefFoundError("gone");
                }));

    List<Judgement> results = bench.replay(THREE);

    assertThat(results.get(1).reasons())
        .singleElement()
        .matches(
            reason -> reason.code().equals("stage-failed") && reason.detail().contains("gone"));
    assertThat(Bench.measure(results, "late")).containsExactly(1.0, 2.0, 3.0);
    assertThat(results.get(2).verdict()).contains(Verdict.APPROVED);
  }

  @Test
  void aStageThatHangsIsLeftBehindAndItsLateResultDiscarded() throws Exception {
    Semaphore release = new Semaphore(0);
    AtomicReference<Thread> hung = new AtomicReference<>();
    Bench bench =
        new Bench(
            Bench.limits(100, 1, 1),
            onSecond(
                "slow",
                1,
                () -> {
                  hung.set(Thread.currentThread());
                  release.acquireUninterruptibly();
                  return Finding.erroneous();
                }));
    List<Judgement> results = new ArrayList<>();

    try (Replay replay = bench.host.replay(bench.options(), results::add)) {
      THREE.forEach(replay::accept);
      replay.flush();
      release.release();
      hung.get().join();
      replay.accept(row(1, 3));
    }

    assertThat(results)
        .extracting(result -> result.verdict().orElseThrow())
        .containsExactly(Verdict.APPROVED, Verdict.NEUTRAL, Verdict.APPROVED, Verdict.APPROVED);
    assertThat(results.get(3).measures()).containsEntry("slow", 3.0);
  }

  @Test
  void aStateOfAnotherVersionIsRebuiltFromTheHistory() throws Exception {
    Bench bench = new Bench(Bench.LIMITS);
    Part old = bench.add("tally", Tally.approving("seen", 1));
    List<Judgement> results = new ArrayList<>();

    try (Replay replay = bench.host.replay(bench.options(), results::add)) {
      IntStream.range(0, 50).forEach(second -> replay.accept(row(1, second)));
      replay.flush();
      long next =
          bench.standBy(
              "tally", new Tally("seen", 1, 2, (observation, situation) -> Finding.approved()));
      bench.host.switchboard().decide(next, new Switchboard.Probation(60, what -> {}));
      bench.host.remove(old);
      replay.accept(row(1, 50));
    }

    assertThat(results.get(50).measures()).containsEntry("seen", History.LENGTH + 1.0);
  }

  @Test
  void aStageCanBeLeftOutByItsBundlesName() throws Exception {
    Bench bench = new Bench(Bench.LIMITS, Tally.approving("kept", 1));
    bench.add("org.wayguard.kalmanstage", Tally.approving("kalman", 2));

    new DecidingParts(bench.host.roster()).leaveOut("kalman-stage");

    assertThat(new DecidingParts(bench.host.roster()).stages()).containsExactly("kept");
    assertThatThrownBy(() -> new DecidingParts(bench.host.roster()).leaveOut("codecs"))
        .hasMessageContaining("the stages are kept");
  }

  @Test
  void anAppealGetsASecondAnswerOnTheSameStateOnlyDuringAManoeuvre() throws Exception {
    Recogniser onSecond =
        new Recogniser() {
          @Override
          public String name() {
            return "opinion";
          }

          @Override
          public Finding judge(
              Observation observation, Optional<StageState> state, Situation situation) {
            return Finding.abstain();
          }

          @Override
          public Optional<Manoeuvre> recognise(Observation observation, Situation situation) {
            return Optional.of(new Manoeuvre(Manoeuvre.Kind.LANE_CHANGE, 0, Map.of("c1", 4.0)))
                .filter(found -> Tally.at(observation, 1));
          }
        };
    Bench bench =
        new Bench(
            Bench.LIMITS,
            onSecond,
            Tally.of(
                "doubter",
                1,
                (observation, situation) ->
                    situation.manoeuvre().isPresent()
                        ? Finding.approved()
                        : Finding.erroneous().appealing()));

    List<Judgement> results = bench.replay(THREE);

    assertThat(results)
        .extracting(result -> result.verdict().orElseThrow())
        .containsExactly(Verdict.ERRONEOUS, Verdict.APPROVED, Verdict.ERRONEOUS);
    assertThat(results.get(1).measures()).isEqualTo(Map.of("c1", 4.0, "doubter", 2.0));
  }

  @Test
  void aNewPseudonymGoesOnFromACopyOfItsPredecessorsTrack() throws Exception {
    Bench bench =
        new Bench(
            Bench.LIMITS,
            Tally.approving("seen", 1),
            Tally.of(
                "linker",
                2,
                (observation, situation) ->
                    observation.sender().station() == 2 && situation.track().history().isEmpty()
                        ? Finding.neutral(new Reason("linked", ""))
                            .continuing(new Sender(Optional.empty(), 1))
                        : Finding.approved()));

    List<Judgement> results =
        bench.replay(List.of(row(1, 0), row(1, 1), row(2, 2), row(2, 3), row(1, 4)));

    assertThat(Bench.measure(results, "seen")).containsExactly(1.0, 2.0, 3.0, 4.0, 3.0);
    assertThat(results.get(2).verdict()).contains(Verdict.APPROVED);
    assertThat(results.get(2).reasons()).extracting(Reason::code).containsExactly("linked");
  }
}
