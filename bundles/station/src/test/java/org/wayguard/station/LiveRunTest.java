package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Stage;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

class LiveRunTest {
  @Test
  void inAFloodTheEgoAndANeighbourAreJudgedAndAReplayOfThatAgrees() throws Exception {
    ManualClock clock = new ManualClock();
    try (LiveBench live = new LiveBench(clock, Tally.approving("seen", 1))) {
      Intake intake = live.session.intake();
      List<Frame> neighbour = Bench.drive(7, live.bench.authority.issue(), 8);
      neighbour.subList(0, 4).forEach(intake::offer);
      await().until(() -> live.judgements.size() == 4);
      Semaphore busy = new Semaphore(0);
      live.session.thread().execute(busy::acquireUninterruptibly);
      await().until(busy::hasQueuedThreads);
      Frame stranger = Bench.RADIO.unsigned(Radio.cruising(8, 4, 0.4));
      EgoState ego = EgoState.of(Radio.START, Motion.UNKNOWN);

      long refused =
          IntStream.range(0, Triage.MAX_FRAMES + 5).filter(i -> !intake.offer(stranger)).count();
      neighbour.subList(4, 8).forEach(intake::offer);
      intake.offer(ego);
      clock.advance(0.2);
      busy.release();
      await().atMost(Duration.ofSeconds(60)).until(() -> live.judgements.size() >= 8);

      List<Arrival> expected = new ArrayList<>(neighbour);
      expected.add(4, ego);
      assertThat(refused).isEqualTo(5);
      assertThat(live.decided).isEqualTo(expected);
      assertThat(live.session.status())
          .containsEntry("received", Triage.MAX_FRAMES + 13L)
          .containsEntry("judged", 8L)
          .containsEntry("dropped", Triage.MAX_FRAMES + 5L)
          .containsEntry("overloaded", true)
          .extractingByKey("shed", InstanceOfAssertFactories.MAP)
          .containsEntry("full", 9L)
          .containsEntry("stranger", Triage.MAX_FRAMES - 4L);
      assertThat(live.bench.replay(live.bench.options().withTrustedClock(), live.decided))
          .isEqualTo(live.judgements);
    }
  }

  @Test
  void theDrillReachesTheStagesAndLeavesNoTrace() throws Exception {
    AtomicInteger practised = new AtomicInteger();
    Stage counting =
        Tally.of(
            "counting",
            1,
            (observation, situation) -> {
              practised.incrementAndGet();
              return Finding.approved();
            });
    try (LiveBench live = new LiveBench(counting)) {
      live.session.warmUp();
      await().atMost(Duration.ofSeconds(60)).until(() -> practised.get() >= 10 * Drill.TICKS);

      assertThat(live.decided).isEmpty();
      assertThat(live.session.status())
          .containsEntry("received", 0L)
          .containsEntry("judged", 0L)
          .containsEntry("tracks", 0);
      assertThat((List<?>) live.session.status().get("parts"))
          .map(Fields.class::cast)
          .allSatisfy(part -> assertThat(part).containsEntry("calls", 0L));
    }
  }

  @Test
  void aListenerThatThrowsDisturbsNobody() throws Exception {
    try (LiveBench live = new LiveBench()) {
      live.bench
          .host
          .listeners()
          .add(
              new StationListener() {
                @Override
                public void judged(Judgement judgement) {
                  throw new IllegalStateException("broken");
                }
              });

      live.feed(2);

      assertThat(live.session.status()).containsEntry("listenerFailures", 2L);
    }
  }

  @Test
  void theStatusCountsAndTimesTheCallsIntoEachPart() throws Exception {
    try (LiveBench live = new LiveBench(Tally.approving("seen", 1))) {
      live.feed(20);

      assertThat((List<?>) live.session.status().get("parts"))
          .map(Fields.class::cast)
          .filteredOn(part -> part.get("kind").equals("stage"))
          .singleElement()
          .satisfies(
              part -> {
                assertThat(part).containsEntry("calls", 20L);
                assertThat((Optional<?>) part.get("median")).isPresent();
              });
    }
  }

  @Test
  void timersRunAtTheirTimeAndSkipMissedTurns() {
    ManualClock clock = new ManualClock();
    Agenda agenda = new Agenda(clock);
    List<String> ran = new ArrayList<>();
    agenda.schedule(1, true, () -> ran.add("tick " + clock.monotonicNanos() / 1e9));
    agenda.schedule(1.5, false, () -> ran.add("cancelled")).cancel();

    for (double step : new double[] {0.5, 0.5, 3.5, 0.25, 0.25}) {
      clock.advance(step);
      while (agenda.nanosUntilDue() <= 0) {
        agenda.runDue(null);
      }
    }

    assertThat(ran).containsExactly("tick 1.0", "tick 4.5", "tick 5.0");
  }
}
