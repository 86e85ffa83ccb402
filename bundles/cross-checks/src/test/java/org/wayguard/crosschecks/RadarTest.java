package org.wayguard.crosschecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.crosschecks.Road.at;
import static org.wayguard.crosschecks.Road.car;
import static org.wayguard.crosschecks.Road.during;
import static org.wayguard.crosschecks.Road.time;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

class RadarTest {
  private Road road = new Road();

  @ParameterizedTest
  @CsvSource({
    "0, 40, 90, , erroneous", // The radar looks through it.
    "0, 40, 36, , ", // That is it.
    "0, 40, 20, , ", // Hidden.
    "0, 40, 20, 5, erroneous", // Not by a car two lanes off.
    "2.5, 40, 90, , ", // Perhaps in the next lane.
    "3.5, 60, 90, 0, erroneous", // This radar covers the next lane,
    "3.5, 20, 90, 0, ", // but not outside its beam.
    "0, 120, 150, , ", // Too far.
    "0, -30, 90, , ", // Behind us.
    "0, 40, , , neutral" // The radar may be blind.
  })
  void aClaimInPlainViewNeedsATarget(
      double east, double ahead, Double range, Double left, String verdict) {
    drive(0, 5, east, ahead, t -> range == null ? List.of() : List.of(target(range, left)));
    assertThat(road.said(1))
        .isEqualTo(verdict == null ? Set.of() : Set.of(verdict + " radar-unseen"));
  }

  @Test
  void noRadarMeansNoFinding() {
    during(
        0,
        5,
        t -> {
          road.bench.located(EgoState.of(time(t), at(0, 20 * t, 20)));
          assertThat(road.hear(car(1, t, 0, 40))).isEqualTo(Finding.abstain());
        });
  }

  @Test
  void anEstablishedLeaderOutlastsALostTarget() {
    drive(0, 3, 0, 40, t -> List.of(target(35.5, null)));
    drive(3, 60, 0, 40, t -> List.of());
    drive(60, 68, 0, 40, t -> List.of(target(90, null)));
    assertThat(road.said(1)).isEmpty();
    drive(68, 72, 0, 40, t -> List.of(target(90, null)));
    assertThat(road.said(1)).containsExactly("erroneous radar-unseen");
  }

  @Test
  void aGhostIsClearedByBeingSeenAndNotByHiding() {
    drive(0, 3, 0, 40, t -> List.of(target(90, null)));
    road.said(1).clear();
    drive(3, 5, 0, 40, t -> List.of(target(20, null)));
    assertThat(road.said(1)).containsExactly("erroneous radar-unseen");
    road.said(1).clear();
    drive(5, 7, 0, 40, t -> List.of(target(35.5, null)));
    assertThat(road.said(1)).isEmpty();
  }

  @Test
  void anEmptyRoadConvictsOneThatCameFromNowhere() {
    doubtStationOne();
    drive(0, 3, 0, 40, t -> List.of());
    assertThat(road.said(1)).contains("erroneous radar-unseen");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTargetBearsASenderOutUnlessItMayBeAnother(boolean alone) {
    doubtStationOne();
    during(
        0,
        2,
        t -> {
          drive(t, t + 0.1, 0, 40, any -> List.of(target(35.5, 0.0)));
          road.hear(car(2, t, 0, alone ? 60 : 43));
        });
    assertThat(road.said(1).contains("radar-confirmed")).isEqualTo(alone);
  }

  private void doubtStationOne() {
    road =
        new Road(
            new Road.Earlier(
                200,
                it ->
                    it.sender().station() == 1
                        ? Standing.remark(new Reason("unconfirmed", ""))
                        : Finding.abstain()));
  }

  private void drive(
      double from, double to, double east, double ahead, DoubleFunction<List<RadarTrack>> radar) {
    during(
        from,
        to,
        t -> {
          road.bench.located(
              new EgoState(
                  time(t),
                  at(0, 20 * t, 20),
                  OptionalDouble.empty(),
                  OptionalDouble.empty(),
                  Optional.of(radar.apply(t))));
          road.hear(car(1, t, east, ahead));
        });
  }

  private static RadarTrack target(double range, Double left) {
    return new RadarTrack(
        0,
        range,
        left == null ? OptionalDouble.empty() : OptionalDouble.of(left),
        OptionalDouble.of(0));
  }
}
