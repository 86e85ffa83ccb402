package org.wayguard.trafficcontrol.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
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
  void handsOutCopies() {
    SafetyZone zone = car(2);
    zone.polygon().getCoordinates()[1].setX(1000);
    assertThat(zone.polygon().equalsExact(car(2).polygon())).isTrue();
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
}
