package org.wayguard.crosschecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.crosschecks.Road.LYING;
import static org.wayguard.crosschecks.Road.at;
import static org.wayguard.crosschecks.Road.cam;
import static org.wayguard.crosschecks.Road.car;
import static org.wayguard.crosschecks.Road.during;
import static org.wayguard.crosschecks.Road.time;

import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.StageBench;

class DenmTest {
  private final Road road = new Road();

  @Test
  void aTrueBrakeMayBeAnnouncedBeforeAnyCamShowsIt() {
    during(0, 5, t -> road.hear(car(1, t, 0, 0)));
    during(
        5,
        9,
        t -> {
          double braked = Math.max(0, Math.min(2.5, t - 5.5));
          Motion motion =
              at(0, 20 * Math.min(t, 5.5) + 20 * braked - 4 * braked * braked, 20 - 8 * braked);
          road.hear(denm(t, 99, motion));
          road.hear(cam(1, t, motion));
        });
    assertThat(road.said(1)).isEmpty();
  }

  @Test
  void aBrakeThatNeverComesSpoilsTheNextOnesForAWhile() {
    during(0, 5, t -> road.hear(car(1, t, 0, 0)));
    assertThat(road.hear(denm(5, 99, at(0, 100, 20))).reasons()).isEmpty();
    during(5, 8, t -> road.hear(car(1, t, 0, 0)));
    assertThat(road.said(1)).containsExactly("erroneous denm-contradicted");
    assertThat(StageBench.brief(road.hear(denm(8, 99, at(0, 160, 20)))))
        .isEqualTo("erroneous denm-contradicted");
    during(8, 40, t -> road.hear(car(1, t, 0, 0)));
    assertThat(road.hear(denm(40, 99, at(0, 800, 20))).reasons()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "94, 20, 0, denm-contradicted",
    "94, 0, 0, ",
    "99, 20, 200, denm-misplaced",
    "6, 20, 200, ",
    "6, 20, 3000, denm-misplaced"
  })
  void anEventMustFitItsSendersCams(int cause, double speed, double ahead, String code) {
    during(0, 5, t -> road.hear(cam(1, t, at(0, speed * t, speed))));
    road.hear(denm(5, cause, at(0, 5 * speed + ahead, 0)));
    assertThat(road.said(1)).isEqualTo(code == null ? Set.of() : Set.of("erroneous " + code));
  }

  @Test
  void aSuspectIsNotBelievedExceptThatItHasCrashed() {
    road.hear(car(1, 0, 0, 0));
    road.hear(cam(1, 0.1, at(0, 2, LYING)));
    assertThat(road.hear(denm(0.15, 99, at(0, 3, 20))).reasons()).isEmpty();
    road.hear(cam(1, 0.2, at(0, 4, LYING)));
    assertThat(StageBench.brief(road.hear(denm(0.3, 99, at(0, 6, 20)))))
        .isEqualTo("erroneous denm-from-suspect");
    assertThat(StageBench.brief(road.hear(denm(0.4, 92, at(0, 6, 0)))))
        .isEqualTo("neutral denm-from-suspect");
  }

  @ParameterizedTest
  @CsvSource({
    "PASSENGER_CAR, 99, 80, true",
    "PASSENGER_CAR, 99, 900, false",
    "ROAD_SIDE_UNIT, 94, 80, false",
    "TRAILER, 3, 80, false"
  })
  void onlyAVehicleNearbyOwesUsCams(StationType type, int cause, double ahead, boolean owes) {
    road.bench.ego(at(0, 0, 20));
    road.hear(
        Denm.of(
            new ActionId(1, 1),
            type,
            time(0),
            new Cause(cause, 1, OptionalInt.empty()),
            at(0, ahead, 0)));
    assertThat(road.said(1)).isEqualTo(owes ? Set.of("neutral denm-without-cam") : Set.of());
  }

  private static Denm denm(double seconds, int cause, Motion motion) {
    return Denm.of(
        new ActionId(1, 1),
        StationType.PASSENGER_CAR,
        time(seconds),
        new Cause(cause, 1, OptionalInt.empty()),
        motion);
  }
}
