package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

class LiveRunTest {
  @Test
  void whatDoesNotFitTheQueueIsCountedAndTheRestIsJudged() throws Exception {
    try (LiveBench live = new LiveBench()) {
      Semaphore busy = new Semaphore(0);
      live.session.thread().execute(busy::acquireUninterruptibly);
      await().until(busy::hasQueuedThreads);
      Frame frame = Frame.ethernet(Radio.START, Bytes.EMPTY);

      long taken =
          IntStream.range(0, LiveIntake.MAX_FRAMES + 5)
              .filter(i -> live.session.intake().offer(frame))
              .count();
      boolean located = live.session.intake().offer(EgoState.of(Radio.START, Motion.UNKNOWN));
      busy.release();

      await().until(() -> live.judgements.size() == LiveIntake.MAX_FRAMES);
      assertThat(located).isTrue();
      assertThat(live.session.status())
          .containsEntry("received", taken + 5)
          .containsEntry("judged", taken)
          .containsEntry("dropped", 5L);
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
