package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.swap.ShadowReport;

class SwapTest {
  private final LiveBench live = new LiveBench(Tally.approving("seen", 1));

  SwapTest() throws BadInputException {}

  @AfterEach
  void stop() {
    live.close();
  }

  private static Tally neutralUntil(double seconds, Runnable fault) {
    return Tally.of(
        "seen",
        1,
        (observation, situation) -> {
          if (Tally.at(observation, seconds)) {
            fault.run();
          }
          return Finding.neutral();
        });
  }

  private static void fail() {
    throw new IllegalStateException("broken");
  }

  private List<Verdict> verdicts() {
    return live.judgements.stream().map(judgement -> judgement.verdict().orElseThrow()).toList();
  }

  @Test
  void theNewVersionGoesOnFromTheOldOnesState() throws Exception {
    live.feed(2);
    long id = live.swap("seen", neutralUntil(-1, () -> {}));
    live.feed(1);

    assertThat(verdicts()).containsExactly(Verdict.APPROVED, Verdict.APPROVED, Verdict.NEUTRAL);
    assertThat(Bench.measure(live.judgements, "seen")).containsExactly(1.0, 2.0, 3.0);
    assertThat(live.switchboard.confirm(id)).isTrue();
    assertThat(live.notes)
        .singleElement()
        .matches(note -> note.details().get("cause").equals("swap"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onProbationTheOldVersionJudgesTheMessageThatTheNewOneFailedOn(boolean hangs)
      throws Exception {
    Semaphore never = new Semaphore(0);
    long id =
        live.swap("seen", neutralUntil(1, hangs ? never::acquireUninterruptibly : SwapTest::fail));

    live.feed(3);
    never.release();

    assertThat(verdicts()).containsExactly(Verdict.NEUTRAL, Verdict.APPROVED, Verdict.APPROVED);
    assertThat(Bench.measure(live.judgements, "seen")).containsExactly(1.0, 2.0, 3.0);
    assertThat(live.rollbacks).singleElement().asString().startsWith(hangs ? "hung" : "threw");
    assertThat(live.switchboard.confirm(id)).isFalse();
  }

  @Test
  void aFailingNewcomerWithoutAPredecessorJustLeaves() throws Exception {
    live.swap("extra", Tally.of("extra", 2, (observation, situation) -> null));

    live.feed(1);

    assertThat(verdicts()).containsExactly(Verdict.APPROVED);
    assertThat(live.rollbacks).hasSize(1);
  }

  @Test
  void aRehearsalRefusesAVersionThatFailsOnTheRecentTraffic() {
    live.feed(3);
    long id = live.bench.standBy("seen", neutralUntil(1, SwapTest::fail));

    assertThatThrownBy(() -> live.switchboard.rehearse(id)).hasMessageContaining("broken");
  }

  @Test
  void twoBundlesCannotShareAStagesName() {
    assertThatThrownBy(() -> live.swap("another", Tally.approving("seen", 2)))
        .hasMessageContaining("named 'seen'");
  }

  @Test
  void aShadowDecidesNothingAndItsDisagreementsAreCounted() throws Exception {
    live.feed(1);
    long id =
        live.bench.standBy(
            "seen",
            Tally.of(
                "seen",
                1,
                (observation, situation) ->
                    situation.track().history().size() == 2
                        ? Finding.erroneous(new Reason("third", "the third"))
                        : Finding.approved()));
    live.switchboard.shadow(id);

    live.feed(3);

    await().until(() -> live.switchboard.report(id).orElseThrow().compared() == 3);
    ShadowReport report = live.switchboard.report(id).orElseThrow();
    assertThat(verdicts()).containsOnly(Verdict.APPROVED);
    assertThat(report.kinds()).isEqualTo(Map.of("verdict approved -> erroneous", 1L));
    assertThat(report.latest().get(0).frame()).hasValue(3);
    assertThat(report.latency()).isPresent();
  }

  @Test
  void anApplicationHandsItsStateOverAndGetsTheMessageInHandBack() throws Exception {
    live.swap("counting", Counting.sound("first"));
    live.feed(1);
    live.swap("counting", Counting.sound("second"));
    live.feed(1);
    live.swap("counting", new Counting("third", 3, Optional.empty()));
    live.feed(2);

    assertThat(live.bulletins)
        .extracting(bulletin -> bulletin.row().toString())
        .containsExactly("{first=1}", "{second=2}", "{second=3}", "{second=4}");
  }

  @Test
  void anApplicationCanRefuseASwap() throws Exception {
    live.swap("counting", new Counting("first", -1, Optional.of("the vehicle moves")));

    assertThatThrownBy(() -> live.swap("counting", Counting.sound("second")))
        .hasMessageContaining("the vehicle moves");
  }
}
