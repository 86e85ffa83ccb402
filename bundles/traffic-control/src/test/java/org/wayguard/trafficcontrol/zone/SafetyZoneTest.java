package org.wayguard.trafficcontrol.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

class SafetyZoneTest {
  /** The figures are the report's equations, evaluated apart from this code. */
  @ParameterizedTest
  @CsvSource({"2, 1.336, 2.04, 0.41", "8.33, 8.719, 35.37, 7.07", "22.22, 44.982, 251.65, 50.33"})
  void followsTheReportsEquations(double speed, double distance, double onIce, double onAsphalt) {
    assertThat(Limits.CAR.steeringRadius()).isCloseTo(4.142, within(0.0005));
    assertThat(withFriction(0.2).frictionRadius(speed)).isCloseTo(onIce, within(0.005));
    assertThat(withFriction(1).frictionRadius(speed)).isCloseTo(onAsphalt, within(0.005));
    assertThat(car(speed).stoppingDistance()).isCloseTo(distance, within(0.0005));
  }

  @Test
  void papersShapeRunsFromTheRearAxleAlongTheTightestArcs() {
    Envelope box = box(ZoneModel.PAPER.zone(Body.CAR, withFriction(0.2), 22.22, 0, Leader.NONE));
    assertThat(box.getMinX()).isCloseTo(0, within(0.002));
    assertThat(box.getMaxX()).isCloseTo(48.782, within(0.002));
    assertThat(box.getMaxY())
        .isCloseTo(251.65 * (1 - Math.cos(48.782 / 251.65)) + 0.95, within(0.002));
  }

  @Test
  void isShorterBehindALeader() {
    SafetyZone zone = behind(new Leader(22.22, 8), 0);
    assertThat(zone.relativeDistance()).isCloseTo(14.124, within(0.0005));
    assertThat(box(zone).getMaxX()).isBetween(14.124 + 3.8, 14.124 + 4);
  }

  @Test
  void weakBrakesOfALeaderDoNotHideTheClosestApproach() {
    // Against 2 m/s², the speeds are equal after 0.6 s, when the gap has shrunk by 0.45 m.
    assertThat(behind(new Leader(22.22, 2), 0).relativeDistance()).isGreaterThan(0.45);
  }

  @Test
  void aFastLeaderLeavesTheBodyAndTheWayAlreadyDriven() {
    assertThat(behind(new Leader(60, 8), 0).polygon().getArea()).isCloseTo(9.12, within(0.2));
    assertThat(behind(new Leader(60, 8), 0.2).relativeDistance()).isCloseTo(4.504, within(1e-6));
  }

  @Test
  void onlyAVehicleGoingTheSameWayLeads() {
    assertThat(Leader.atAngle(330, 10, 8).speed()).isCloseTo(8.660, within(0.001));
    assertThat(Leader.atAngle(45, 10, 8)).isEqualTo(Leader.NONE);
    assertThat(Leader.atAngle(-180, 10, 8)).isEqualTo(Leader.NONE);
  }

  @Test
  void liesBehindInReverseAndOnBothEndsAtStandstill() {
    assertThat(box(car(-8.33)).getMinX()).isBetween(-8.719 - 1.45, -8.719 - 1);
    assertThat(box(car(-8.33)).getMaxX()).isBetween(3.8, 4.0);
    assertThat(box(car(0)).getMinX()).isLessThan(-1.192);
    assertThat(box(car(0)).getMaxX()).isGreaterThan(3.992);
  }

  @Test
  void growsByThePositionErrorAllRound() {
    Polygon exact = car(8.33).polygon();
    Polygon grown = car(8.33).grownBy(2).polygon();
    assertThat(grown.contains(exact)).isTrue();
    assertThat(grown.getExteriorRing().distance(exact)).isBetween(2.0, 2.02);
  }

  @Test
  void isPlacedByTheFrontAndAHeadingFromNorth() {
    PlacedZone zone = car(22.22).placedAt(new FrontCentrePose(1000, 2000, 30));
    assertThat(zone.brakeLevel(ahead(44.9), 0, 0)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(45.2), 0, 0)).isZero();
    assertThat(zone.brakeLevel(ahead(-4.7), 0, 0)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(-5.2), 0, 0)).isZero();
    assertThat(zone.polygon().contains(ahead(44.9))).isTrue();
    assertThat(zone.bounds(0).covers(zone.polygon().getEnvelopeInternal())).isTrue();
  }

  @Test
  void gradesTheBrakeOnlyAcrossTheMargin() {
    PlacedZone zone = car(22.22).grownBy(1).placedAt(new FrontCentrePose(1000, 2000, 30));
    assertThat(zone.brakeLevel(ahead(45.9), 0, 10)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(46.3), 0, 10)).isBetween(96, 99);
    assertThat(zone.brakeLevel(ahead(51.1), 0, 10)).isBetween(49, 51);
    assertThat(zone.brakeLevel(ahead(56.3), 0, 10)).isZero();
    assertThat(zone.brakeLevel(ahead(75), 30, 0)).isEqualTo(100);
    assertThat(zone.brakeLevel(ahead(0).buffer(200), 0, 0)).isEqualTo(100);
  }

  @Test
  void handsOutCopies() {
    SafetyZone zone = car(2);
    zone.polygon().getCoordinates()[1].setX(1000);
    assertThat(zone.polygon().equalsExact(car(2).polygon())).isTrue();
  }

  @Test
  void refusesAPoseThatIsNowhere() {
    assertThatThrownBy(() -> new FrontCentrePose(0, 0, Double.NaN)).hasMessageContaining("finite");
  }

  @Test
  void cacheSharesAStepAndForgetsTheLongestUnused() {
    ZoneCache cache = new ZoneCache(ZoneModel.ENVELOPE, 2);
    Function<Double, SafetyZone> at = v -> cache.zone(Body.CAR, Limits.CAR, v, 0.01, Leader.NONE);
    SafetyZone used = at.apply(10.1);
    SafetyZone unused = at.apply(-10.1);
    assertThat(at.apply(10.4)).isSameAs(used).isNotSameAs(unused);
    assertThat(at.apply(10.5)).isNotSameAs(used);
    assertThat(at.apply(10.2)).isSameAs(used);
    assertThat(at.apply(-10.1)).isNotSameAs(unused);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3.3, 0, 2.2, 7.2, 8.33, 22.22})
  void cacheRoundsTowardsTheLargerZone(double speed) {
    Leader leader = new Leader(Math.abs(speed) / 2, 8);
    for (ZoneModel model : ZoneModel.values()) {
      SafetyZone exact = model.zone(Body.CAR, Limits.CAR, speed, 0.07, leader);
      SafetyZone cached = new ZoneCache(model, 1).zone(Body.CAR, Limits.CAR, speed, 0.07, leader);
      assertThat(cached.relativeDistance()).isGreaterThan(exact.relativeDistance());
      // Both outlines have slack, in different places. EnvelopeTest checks against the paths.
      assertThat(cached.grownBy(0.15).polygon().covers(exact.polygon())).as("%s", model).isTrue();
    }
  }

  private static SafetyZone car(double speed) {
    return ZoneModel.ENVELOPE.zone(Body.CAR, Limits.CAR, speed, 0, Leader.NONE);
  }

  private static SafetyZone behind(Leader leader, double age) {
    return ZoneModel.ENVELOPE.zone(Body.CAR, Limits.CAR, 22.22, age, leader);
  }

  private static Limits withFriction(double friction) {
    return new Limits(2.9, 35, 3, 7, 0.3, friction);
  }

  private static Envelope box(SafetyZone zone) {
    return zone.polygon().getEnvelopeInternal();
  }

  /** On the line at 30° from north through (1000, 2000). */
  private static Point ahead(double metres) {
    return Outlines.PLANE.createPoint(
        new Coordinate(1000 + metres / 2, 2000 + metres * Math.sqrt(3) / 2));
  }
}
