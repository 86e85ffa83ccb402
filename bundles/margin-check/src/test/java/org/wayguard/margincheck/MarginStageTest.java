package org.wayguard.margincheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;

class MarginStageTest {
  private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
  private static final Position HERE = new Position(48, 11);

  private final MarginStage stage = new MarginStage(Defaults.of(MarginSettings.class));
  private final StageBench bench = new StageBench(stage).listeningSince(NOW.minusSeconds(10));

  @Test
  void aVehicleThatAppearsNearbyIsNeutralOnce() {
    bench.ego(at(0));
    Finding first = bench.judge(car(0, 40));

    assertThat(first.verdict()).contains(Verdict.NEUTRAL);
    assertThat(StageBench.codes(first)).containsExactly("sudden-appearance");
    assertThat(first.reasons().get(0).detail()).contains("40 m", "150 m", "margin.range");
    assertThat(bench.judge(car(1, 40)).reasons()).isEmpty();
  }

  @Test
  void aVehicleThatComesFromTheEdgePasses() {
    assertThat(bench.ego(at(0)).judge(car(0, 151))).isEqualTo(Finding.approved());
    assertThat(bench.judge(car(5, 20))).isEqualTo(Finding.abstain());
  }

  @Test
  void thoseWhoWereThereAtOurStartAreNotNew() {
    bench.ego(at(0)).listeningSince(NOW.minusSeconds(2));
    assertThat(bench.judge(car(0, 40))).isEqualTo(Finding.abstain());
    assertThat(bench.judge(car(5, 40))).isEqualTo(Finding.abstain());
  }

  @Test
  void thoseHeardBeforeOurFirstFixAreNotNew() {
    assertThat(bench.judge(car(0, 40))).isEqualTo(Finding.abstain());
    assertThat(bench.ego(at(0)).judge(car(1, 40))).isEqualTo(Finding.abstain());
  }

  @Test
  void roadsideUnitsAndEventsAreExempt() {
    bench.ego(at(0));
    Cause roadworks = new Cause(3, 0, OptionalInt.empty());
    assertThat(bench.judge(Cam.of(2, StationType.ROAD_SIDE_UNIT, NOW, at(10))))
        .isEqualTo(Finding.abstain());
    assertThat(bench.judge(Denm.of(new ActionId(3, 1), StationType.BUS, NOW, roadworks, at(10))))
        .isEqualTo(Finding.abstain());
  }

  @Test
  void aCamWithoutPositionIsNoWayIn() {
    bench.ego(at(0)).judge(car(0, 0).withMotion(Motion.UNKNOWN));
    assertThat(StageBench.codes(bench.judge(car(1, 40)))).containsExactly("sudden-appearance");
  }

  @ParameterizedTest
  @CsvSource({"range, 180", "margin, 270", "startUp, 11"})
  void eachSettingTakesEffectWhileRunning(String key, double value) {
    stage.configure(Defaults.of(MarginSettings.class, Map.of(key, value)));
    assertThat(bench.ego(at(0)).judge(car(0, 40)).reasons()).isEmpty();
  }

  private static Cam car(int second, double metres) {
    return Cam.of(1, StationType.PASSENGER_CAR, NOW.plusSeconds(second), at(metres));
  }

  private static Motion at(double metresNorth) {
    return Motion.of(HERE.plus(new Displacement(0, metresNorth)), 2, 0);
  }
}
