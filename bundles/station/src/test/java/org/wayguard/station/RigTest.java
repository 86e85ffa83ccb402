package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.ClosedLoop;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.testsupport.Radio;

class RigTest {
  private final SteppedRig stepped = new SteppedRig(Radio.START, "car", Path.of("unused"));
  private final List<String> events = new CopyOnWriteArrayList<>();

  /** Counts its duty's turns, hears a topic, and never ends either itself. */
  private final class Careless implements Application {
    private final String version;
    private final boolean failsToStart;

    Careless(String version, boolean failsToStart) {
      this.version = version;
      this.failsToStart = failsToStart;
    }

    @Override
    public String name() {
      return "careless";
    }

    @Override
    public Instance start(Context context, Optional<Handover> predecessor) {
      Turns turns =
          new Turns(new AtomicLong(predecessor.map(old -> (Long) old.state()).orElse(0L)));
      context
          .rig()
          .ifPresent(
              rig -> {
                rig.bus().subscribe("news", delivery -> events.add(version));
                rig.every("careless-" + version, 0.001, turns.count()::incrementAndGet);
              });
      if (failsToStart) {
        throw new IllegalStateException("broken");
      }
      return turns;
    }
  }

  private record Turns(AtomicLong count) implements Application.Instance {
    @Override
    public Optional<Handover> handOver() {
      return Optional.of(new Handover(1, count.get()));
    }
  }

  private static boolean runs(String version) {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("wayguard-careless-" + version));
  }

  private void announce() {
    stepped.bus().publish("news", "{}");
    stepped.advance(1);
  }

  @Test
  void aSwapEndsWhatTheOldVersionBegan() throws Exception {
    try (LiveBench live = new LiveBench()) {
      live.switchboard.confirm(live.swap("careless", new Careless("old", false)));
      Turns old = live.bench.host.find(Turns.class).orElseThrow();
      await().atMost(Duration.ofSeconds(60)).until(() -> old.count().get() > 3);
      // The broker comes after the subscription, as in a station that starts.
      live.bench.host.devices().bus.connect(Optional.of(stepped.bus()));
      announce();

      live.swap("careless", new Careless("new", false));
      announce();

      assertThat(events).containsExactly("old", "new");
      assertThat(runs("old")).isFalse();
      assertThat(live.bench.host.find(Turns.class).orElseThrow().count())
          .hasValueGreaterThanOrEqualTo(old.count().get());
    }
    assertThat(runs("new")).isFalse();
  }

  @Test
  void aVersionThatFailsInItsStartLeavesNothingRunning() throws Exception {
    try (LiveBench live = new LiveBench()) {
      live.bench.host.devices().bus.connect(Optional.of(stepped.bus()));
      live.switchboard.confirm(live.swap("careless", new Careless("good", false)));
      long bad = live.bench.standBy("careless", new Careless("bad", true));
      try {
        live.switchboard.decide(bad, new Switchboard.Probation(60, live.rollbacks::add));
      } catch (BadInputException refused) {
        live.rollbacks.add(refused.getMessage());
      }
      live.feed(1);
      announce();

      assertThat(live.rollbacks).isNotEmpty();
      assertThat(events).containsExactly("good");
      assertThat(runs("bad")).isFalse();
    }
  }

  @Test
  void aClosedLoopRunsTheSameApplicationInSimulatedTime() throws Exception {
    try (LiveBench live = new LiveBench()) {
      live.switchboard.confirm(live.swap("careless", new Careless("any", false)));
      try (ClosedLoop loop =
          live.bench.host.closedLoop(
              ReplayOptions.DEFAULT, stepped, judgement -> {}, bulletin -> {})) {
        stepped.advance(0.0095);
        assertThat(loop.find(Turns.class).orElseThrow().count()).hasValue(10);
      }
      announce();
      assertThat(events).isEmpty();
    }
  }
}
