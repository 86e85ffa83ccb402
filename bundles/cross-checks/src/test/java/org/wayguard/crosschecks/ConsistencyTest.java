package org.wayguard.crosschecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.crosschecks.Road.at;
import static org.wayguard.crosschecks.Road.cam;
import static org.wayguard.crosschecks.Road.car;
import static org.wayguard.crosschecks.Road.during;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Motion;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;

class ConsistencyTest {
  private final Road road = new Road();

  @ParameterizedTest
  @CsvSource({"0, 0.8, false", "0, 3, true", "0, -3, true", "2.5, 0, true"})
  void aSteadyDriftAddsUp(double east, double north, boolean caught) {
    during(0, 30, t -> road.hear(car(1, t, east * t, north * t)));
    assertThat(road.said(1)).isEqualTo(caught ? Set.of("erroneous inconsistent-motion") : Set.of());
  }

  @Test
  void aSenderThatStopsDriftingComesBack() {
    during(0, 30, t -> road.hear(car(1, t, 0, 3 * Math.min(t, 20))));
    assertThat(road.said(1)).isNotEmpty();
    assertThat(road.hear(car(1, 30, 0, 60)).reasons()).isEmpty();
  }

  @Test
  void beingRejectedForSomethingElseClearsNoDrift() {
    during(0, 20, t -> road.hear(car(1, t, 0, 3 * t)));
    during(20, 30, t -> road.hear(cam(1, t, at(0, 23 * t, Road.LYING))));
    assertThat(StageBench.codes(road.hear(car(1, 30, 0, 90))))
        .containsExactly("inconsistent-motion");
  }

  @Test
  void aFullStopWhosePositionLagsASecondPasses() {
    during(
        0,
        20,
        t -> {
          double braked = Math.max(0, Math.min(4, t - 10));
          double shown = Math.max(0, Math.min(4, t - 11));
          Motion motion =
              at(0, 32 * Math.min(t, 11) + 32 * shown - 4 * shown * shown, 32 - 8 * braked);
          road.hear(cam(1, t, motion.withAcceleration(t >= 10 && t < 14 ? -8 : 0)));
        });
    assertThat(road.said(1)).isEmpty();
  }

  @Test
  void standingAndReversingPass() {
    Random noise = new Random(1);
    during(
        0,
        60,
        t -> {
          road.hear(
              cam(
                  1,
                  t,
                  at(100 + noise.nextGaussian(), noise.nextGaussian(), 0)
                      .withHeading(noise.nextInt(360))));
          road.hear(cam(2, t, at(200, -2 * t, 2)));
          road.hear(cam(3, t, at(300, -5 * t, 5).withReversing(true)));
        });
    assertThat(List.of(road.said(1), road.said(2), road.said(3))).allMatch(Set::isEmpty);
  }

  @ParameterizedTest
  @CsvSource({"-1.4, false", "-5, true", "4, true"})
  void aStatedAccelerationMustShowInTheSpeed(double stated, boolean caught) {
    during(0, 6, t -> road.hear(cam(1, t, at(0, 20 * t, 20).withAcceleration(stated))));
    assertThat(road.said(1))
        .isEqualTo(caught ? Set.of("erroneous inconsistent-acceleration") : Set.of());
  }

  @Test
  void aSettingTakesEffectWhileRunning() {
    ConsistencyStage stage = new ConsistencyStage(Defaults.of(ConsistencySettings.class));
    StageBench bench = new StageBench(stage);
    during(0, 20, t -> bench.judge(car(1, t, 0, 3 * t)));
    assertThat(bench.judge(car(1, 20, 0, 60)).reasons()).isNotEmpty();
    stage.configure(Defaults.of(ConsistencySettings.class, Map.of("maxDrift", 50.0)));
    assertThat(bench.judge(car(1, 20.1, 0, 60)).reasons()).isEmpty();
  }
}
