package org.wayguard.thresholdchecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.testsupport.StageBench.brief;
import static org.wayguard.thresholdchecks.Air.DRIVING;
import static org.wayguard.thresholdchecks.Air.HERE;
import static org.wayguard.thresholdchecks.Air.START;
import static org.wayguard.thresholdchecks.Air.at;
import static org.wayguard.thresholdchecks.Air.bench;
import static org.wayguard.thresholdchecks.Air.cam;

import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.StageBench;

class KinematicsTest {
  @ParameterizedTest
  @CsvSource({
    "UNKNOWN, 95, 0, approved",
    "UNKNOWN, 120, 0, erroneous too-fast",
    "HEAVY_TRUCK, 30, 2, approved",
    "HEAVY_TRUCK, 60, 0, erroneous too-fast",
    "HEAVY_TRUCK, 10, 7, erroneous too-much-acceleration",
    "CYCLIST, 22, 0, approved",
    "CYCLIST, 40, 0, erroneous too-fast",
    "PEDESTRIAN, 20, 0, erroneous too-fast",
    "PASSENGER_CAR, 30, -11.5, approved",
    "PASSENGER_CAR, 30, -15, erroneous too-much-acceleration",
    "PASSENGER_CAR, 130, 15, erroneous too-much-acceleration too-fast"
  })
  void limitsFollowTheStationType(
      StationType type, double speed, double acceleration, String expected) {
    Motion motion = DRIVING.withSpeed(speed).withAcceleration(acceleration);
    assertThat(brief(bench().judge(Cam.of(1, type, START, motion)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "maxSpeedCar, MOTORCYCLE, 1",
    "maxSpeedHeavy, TRAM, 1",
    "maxSpeedSlow, MOPED, 1",
    "maxSpeedPedestrian, PEDESTRIAN, 1",
    "maxAccelerationCar, LIGHT_TRUCK, 3",
    "maxAccelerationHeavy, BUS, 3",
    "maxAccelerationSlow, PEDESTRIAN, 3",
    "maxDeceleration, BUS, -3"
  })
  void aReasonNamesTheSettingBehindIt(String key, StationType type, double acceleration) {
    Cam cam = Cam.of(1, type, START, DRIVING.withSpeed(5).withAcceleration(acceleration));
    assertThat(bench(Map.of(key, 2.0)).judge(cam).reasons())
        .singleElement()
        .satisfies(reason -> assertThat(reason.detail()).contains("2.0 m/s", "threshold." + key));
  }

  @Test
  void anEmergencyStopPassesAndAnInstantOneDoesNot() {
    StageBench bench = bench();
    for (int tenth = 0; tenth < 40; tenth++) {
      assertThat(brief(bench.judge(car(1, tenth / 10.0, Math.max(0, 35 - 1.15 * tenth)))))
          .isEqualTo("approved");
    }
    bench.judge(car(2, 0, 20));
    assertThat(brief(bench.judge(car(2, 0.1, 0)))).isEqualTo("erroneous too-much-acceleration");
    assertThat(brief(bench.judge(car(2, 0.2, 20)))).isEqualTo("approved");
  }

  @Test
  void rangeNeedsOurPosition() {
    Motion far = DRIVING.withPosition(HERE.plus(new Displacement(1600, 0)));
    assertThat(brief(bench().judge(cam(0, 0)))).isEqualTo("approved");
    assertThat(brief(bench().ego(far).judge(cam(0, 0)))).isEqualTo("erroneous out-of-range");
    assertThat(brief(bench(Map.of("maxRange", 1700.0)).ego(far).judge(cam(0, 0))))
        .isEqualTo("approved");
  }

  @Test
  void anEventMayBeFarAwayAndFasterThanItsReporter() {
    Denm wrongWay =
        Denm.of(
            new ActionId(1, 1),
            StationType.PEDESTRIAN,
            START,
            new Cause(14, 0, OptionalInt.empty()),
            DRIVING.withSpeed(50));
    assertThat(brief(bench().ego(Motion.of(new Position(48.1, 11), 0, 0)).judge(wrongWay)))
        .isEqualTo("approved");
  }

  private static Cam car(long station, double time, double speed) {
    return Cam.of(station, StationType.PASSENGER_CAR, at(time), DRIVING.withSpeed(speed));
  }
}
