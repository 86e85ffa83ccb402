package org.wayguard.margincheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.StageBench;

class ProbationTest {
  private final StageBench bench = bench();

  @ParameterizedTest
  @CsvSource({
    "100, 4, neutral sudden-appearance, false",
    "100, 14, neutral sudden-appearance unconfirmed, true",
    "160, 14, approved, false",
    "160, 30, neutral unconfirmed, true",
    "230, 30, approved, false"
  })
  void onlyAVehicleThatAppearsAtSpeedStaysUnconfirmed(
      double metres, double speed, String first, boolean stays) {
    assertThat(StageBench.brief(bench.judge(car(0, metres, speed)))).isEqualTo(first);
    Finding later = bench.judge(car(20, 50, speed));
    assertThat(later.verdict()).isEmpty();
    assertThat(StageBench.codes(later).contains("unconfirmed")).isEqualTo(stays);
  }

  @Test
  void itsEventsAreUnconfirmedToo() {
    bench.judge(car(0, 60, 20));
    Denm brake =
        Denm.of(
            new ActionId(1, 1),
            StationType.PASSENGER_CAR,
            Radio.START.plusSeconds(1),
            new Cause(99, 1, OptionalInt.empty()),
            at(300, 20));
    assertThat(StageBench.codes(bench.judge(brake))).containsExactly("unconfirmed");
  }

  @Test
  void aRoadsideUnitDoesNotDrive() {
    assertThat(
            StageBench.codes(
                bench.judge(Cam.of(1, StationType.ROAD_SIDE_UNIT, Radio.START, at(60, 20)))))
        .contains("unconfirmed");
  }

  @Test
  void outdrivingARoadsideTransmitterBearsItOut() {
    bench.judge(car(0, 60, 20));
    assertThat(bench.ego(at(590, 20)).judge(car(29, 650, 20)).reasons()).hasSize(1);
    assertThat(bench.ego(at(610, 20)).judge(car(31, 670, 20)).reasons()).isEmpty();
  }

  @Test
  void theRadarBearsItOut() {
    StageBench withRadar = bench(saying("radar-confirmed"));
    withRadar.judge(car(0, 60, 20));
    assertThat(StageBench.codes(withRadar.judge(car(1, 60, 20)))).doesNotContain("unconfirmed");
  }

  @Test
  void aBorrowedTrackIsNoStanding() {
    StageBench withHandover = bench(saying("false-handover"));
    withHandover.judge(car(0, 280, 20));
    assertThat(StageBench.codes(withHandover.judge(car(9, 60, 20)))).contains("unconfirmed");
  }

  private static StageBench bench(Stage... others) {
    Stage margin = new MarginStage(Defaults.of(MarginSettings.class));
    return new StageBench(Stream.concat(Stream.of(margin), Stream.of(others)).toArray(Stage[]::new))
        .listeningSince(Radio.START.minusSeconds(10))
        .ego(at(0, 20));
  }

  private static Stage saying(String code) {
    return new Stage() {
      @Override
      public String name() {
        return code;
      }

      @Override
      public Finding judge(
          Observation observation, Optional<StageState> state, Situation situation) {
        return Finding.neutral(new Reason(code, ""));
      }
    };
  }

  private static Cam car(int second, double metres, double speed) {
    return Cam.of(1, StationType.PASSENGER_CAR, Radio.START.plusSeconds(second), at(metres, speed));
  }

  private static Motion at(double north, double speed) {
    return Motion.of(Radio.ORIGIN.plus(new Displacement(0, north)), speed, 0);
  }
}
