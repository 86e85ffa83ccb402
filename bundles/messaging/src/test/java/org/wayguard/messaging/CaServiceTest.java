package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Route;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Radio;

/** The expected intervals are those of EN 302 637-2, 6.1.3, for fixes 100 ms apart. */
class CaServiceTest {
  private final Road road = new Road();
  private final Car car = road.park(0);

  private List<Aired> camsAfter(double seconds) {
    road.clock.advance(seconds);
    return car.sent(MessageType.CAM);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 1000",
    "3, 0, 0, 1000",
    "9, 0, 0, 500",
    "15, 0, 0, 300",
    "45, 0, 0, 100",
    "0, 15, 0, 300",
    "0, -15, 0, 300",
    "0, 0, 1.4, 400"
  })
  void theIntervalFollowsPositionHeadingAndSpeed(
      double speed, double turnRate, double acceleration, long millis) {
    car.drive =
        time ->
            Motion.of(
                Road.at(speed * time),
                speed + acceleration * time,
                Angles.heading(turnRate * time));
    assertThat(Aired.gaps(camsAfter(3))).hasSizeGreaterThan(2).containsOnly(millis);
    assertThat(car.sent)
        .allMatch(
            frame ->
                frame.read().authentication().trusted() && frame.read().type() == MessageType.CAM);
  }

  @Test
  void aShortIntervalIsKeptForThreeMoreCams() {
    car.drive = time -> Motion.of(Road.at(0), 0, time > 1.15 ? 10 : 0);
    assertThat(Aired.gaps(camsAfter(3))).containsExactly(1000L, 200L, 200L, 200L, 200L, 1000L);
  }

  @Test
  void theLowFrequencyContainerComesEachHalfSecondAndTheCertificateEachSecond() {
    car.drive = time -> Motion.of(Road.at(45 * time), 45, 0);
    List<Aired> cams = camsAfter(3);
    assertThat(Aired.gaps(cams.stream().filter(frame -> frame.cam().path().isPresent()).toList()))
        .hasSize(6)
        .containsOnly(500L);
    assertThat(Aired.gaps(cams.stream().filter(Aired::withCertificate).toList()))
        .hasSize(3)
        .containsOnly(1000L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 5000})
  void thePathHistoryStaysCloseToTheWayDriven(double radius) {
    car.drive =
        time ->
            Motion.of(
                Radio.ORIGIN.plus(Displacement.along(Math.toDegrees(12 * time / radius), radius)),
                12,
                0);
    Cam last =
        camsAfter(20).stream()
            .map(Aired::cam)
            .filter(cam -> cam.path().isPresent())
            .reduce((a, b) -> b)
            .orElseThrow();
    Position from = last.motion().position().orElseThrow();
    double covered = 0;
    for (PathPoint point : last.path().orElseThrow()) {
      double chord = from.distanceTo(point.position());
      double when =
          Seconds.between(Radio.START, last.time().orElseThrow()) - point.age().orElseThrow();
      assertThat(chord).isLessThan(22.53);
      assertThat(radius - Math.sqrt(radius * radius - chord * chord / 4))
          .as("sagitta")
          .isLessThan(0.48);
      assertThat(point.position().distanceTo(car.drive.apply(when).position().orElseThrow()))
          .isLessThan(0.05);
      covered += chord;
      from = point.position();
    }
    assertThat(covered).isBetween(200.0, 222.5);
    assertThat(last.path().orElseThrow()).hasSizeLessThanOrEqualTo(23);
  }

  @Test
  void typeAndSizeAreSettings() {
    car.set("stationType", "heavy-truck").set("length", 16.5).set("width", 2.5);
    Cam truck = camsAfter(0.5).get(0).cam();
    assertThat(
            List.of(truck.stationType(), truck.length().orElseThrow(), truck.width().orElseThrow()))
        .containsExactly(StationType.HEAVY_TRUCK, 16.5, 2.5);
    car.set("stationType", "road-side-unit");
    Aired unit = camsAfter(1).get(1);
    assertThat(unit.packet().mobile()).isFalse();
    assertThat(unit.cam().path()).isEmpty();
    assertThat(unit.cam().motion().speed()).isEmpty();
  }

  @Test
  void nothingLeavesWithoutARecentFixOrALink() {
    road.clock.advance(0.05);
    car.hasFix = false;
    road.clock.advance(10);
    assertThat(car.sent).hasSize(1);
    assertThat(car.status("reason")).contains("no position");
    car.hasFix = true;
    car.transmits = false;
    road.clock.advance(10);
    assertThat(car.sent).hasSize(1);
    assertThat(car.status("reason")).contains("no link");
    car.transmits = true;
    assertThat(camsAfter(0.1)).hasSize(2);
  }

  @Test
  void beaconsStandInForCams() {
    car.set("cam", false);
    road.clock.advance(20);
    assertThat(car.sent)
        .allMatch(
            frame ->
                frame.packet().route() instanceof Route.Beacon
                    && frame.read().authentication().trusted());
    assertThat(Aired.gaps(car.sent))
        .hasSizeGreaterThan(4)
        .allMatch(gap -> gap >= 3000 && gap <= 3760);
  }
}
