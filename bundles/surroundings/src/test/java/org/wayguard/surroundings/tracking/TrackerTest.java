package org.wayguard.surroundings.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.VehicleState;

class TrackerTest {
  private static final Position ORIGIN = new Position(57.78, 12.77);

  /** Looks east, so that x is east and y north. */
  private static final Pose MAST = new Pose(ORIGIN, 90, new Displacement(0, 0));

  private final Fusion fusion = new Fusion(0);
  private final Tracker tracker = new Tracker("a", fusion, 3, 0.5);
  private final Random noise = new Random(1);

  @Test
  void confirmsInTheThirdFrameAndDropsAfterCoasting() {
    List<Integer> reported = new ArrayList<>();
    for (int frame = 0; frame < 16; frame++) {
      List<Detection> seen = frame >= 4 && frame < 9 ? List.of(point(20, 0, 0.1)) : List.of();
      reported.add(tracker.update(at(frame * 0.11), MAST, seen).size());
    }
    assertThat(reported).containsExactly(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0);
  }

  @Test
  void claimsNoClearViewBeforeItCanHaveConfirmedAnything() {
    assertThat(tracker.update(at(0), MAST, List.of(point(20, 0, 0.1)))).hasSize(1);
    for (int frame = 1; frame < 10; frame++) {
      tracker.update(at(frame * 0.1), MAST, List.of());
    }
    assertThat(tracker.update(at(1.7), MAST, List.of(point(30, 5, 0.1))))
        .as("after a pause")
        .hasSize(1);
  }

  @Test
  void hardlyEverConfirmsFalseAlarms() {
    int reports = 0;
    for (int frame = 0; frame < 1000; frame++) {
      List<Detection> alarms =
          Stream.generate(() -> point(100 * noise.nextDouble(), 100 * noise.nextDouble() - 50, 0.2))
              .limit(2)
              .toList();
      int reported = tracker.update(at(frame * 0.1), MAST, alarms).size();
      reports += frame >= 2 ? reported : 0;
    }
    assertThat(reports).isLessThan(10);
  }

  @Test
  void holdsOneTrackOfACarThatBrakesHardFrom80() {
    Set<Optional<String>> ids = new HashSet<>();
    for (int frame = 0; frame < 45; frame++) {
      double braking = Math.max(0, Math.min(22.2 / 8, frame * 0.1 - 1));
      double x = 90 - 22.2 * (Math.min(1, frame * 0.1) + braking) + 4 * braking * braking;
      List<SensedObject> objects = tracker.update(at(frame * 0.1), MAST, List.of(noisy(x, 2, 0.2)));
      assertThat(objects).hasSize(1);
      ids.add(objects.get(0).id());
      assertThat(objects.get(0).centre().x()).isCloseTo(x, within(0.8));
      if (frame == 10) {
        assertThat(objects.get(0).velocity().orElseThrow().x()).isCloseTo(-22.2, within(1.5));
      }
    }
    assertThat(ids).hasSize(1);
  }

  /** A post 60 m east of the start, seen from a car that drives a circle at 20 m/s. */
  @Test
  void takesOutTheSensorsOwnMotion() {
    List<SensedObject> objects = List.of();
    for (int frame = 0; frame < 15; frame++) {
      double turn = 0.02 * frame;
      Pose pose =
          new Pose(
              ORIGIN.plus(new Displacement(100 * Math.sin(turn), 100 * (1 - Math.cos(turn)))),
              90 - Math.toDegrees(turn),
              new Displacement(20 * Math.cos(turn), 20 * Math.sin(turn)));
      double east = 60 - 100 * Math.sin(turn);
      double north = -100 * (1 - Math.cos(turn));
      double x = east * Math.cos(turn) + north * Math.sin(turn);
      double y = north * Math.cos(turn) - east * Math.sin(turn);
      objects =
          tracker.update(
              at(frame * 0.1), pose, List.of(moving(point(x, y, 0.2), -20 * x / Math.hypot(x, y))));
    }
    assertThat(objects).hasSize(1);
    SensorPoint velocity = objects.get(0).velocity().orElseThrow();
    assertThat(Math.hypot(velocity.x(), velocity.y())).isLessThan(0.05);
  }

  @Test
  void aFoldedDopplerSpeedLosesNoTrack() {
    List<SensedObject> objects = List.of();
    for (int frame = 0; frame < 8; frame++) {
      objects =
          tracker.update(at(frame * 0.1), MAST, List.of(moving(point(90 - 3 * frame, 0, 0.2), 10)));
    }
    assertThat(objects).hasSize(1);
    assertThat(objects.get(0).velocity().orElseThrow().x()).isCloseTo(-30, within(0.5));
  }

  /** One sensor is sure of east and the other of north, and they look at different times. */
  @Test
  void twoSensorsGiveOneTrackThatIsBetterThanEither() {
    Tracker other = new Tracker("b", fusion, 3, 0.5);
    Pose south = new Pose(ORIGIN.plus(new Displacement(40, -40)), 0, new Displacement(0, 0));
    List<SensedObject> first = List.of();
    List<SensedObject> second = List.of();
    for (int frame = 0; frame < 12; frame++) {
      first =
          tracker.update(
              at(frame * 0.1),
              MAST,
              List.of(blurred(40, 1.2, Optional.empty()), point(40, 15, 0.1)));
      second =
          other.update(
              at(frame * 0.1 + 0.04), south, List.of(blurred(40, 1.2, Optional.of("person"))));
    }
    assertThat(first).hasSize(2);
    assertThat(second).hasSize(1);
    assertThat(first.get(0).id()).isEqualTo(second.get(0).id()).isNotEqualTo(first.get(1).id());
    assertThat(first.get(0).kind()).contains("person");
    assertThat(Math.hypot(first.get(0).centre().x() - 40, first.get(0).centre().y()))
        .isLessThan(0.2);
    assertThat(other.update(at(1.24), south, List.of()).get(0).id()).isEqualTo(first.get(0).id());
  }

  @Test
  void tracksThatPartGetTheirOwnIdsBack() {
    Tracker other = new Tracker("b", fusion, 3, 0.5);
    List<Boolean> same = new ArrayList<>();
    for (int frame = 0; frame < 40; frame++) {
      double walked = Math.max(0, frame - 10) * 0.14;
      same.add(
          tracker
              .update(at(frame * 0.1), MAST, List.of(point(20, 0, 0.1)))
              .get(0)
              .id()
              .equals(
                  other
                      .update(at(frame * 0.1), MAST, List.of(point(20, walked, 0.1)))
                      .get(0)
                      .id()));
    }
    assertThat(same.subList(0, 10)).containsOnly(true);
    assertThat(same.subList(25, 40)).containsOnly(false);
  }

  /** A lidar has the middle of a car's rear, and a radar a corner. */
  @Test
  void theWayBetweenTwoSensorsPointsOfABodyIsNoVelocity() {
    List<SensedObject> objects = radarBesideLidar(20, 0, 2.1, 20);
    assertThat(objects).hasSize(1);
    assertThat(objects.get(0).velocity().orElseThrow().y()).isCloseTo(0, within(0.01));
  }

  @Test
  void aRadarsSecondTrackOnACarIsPutInLineWithIt() {
    SensedObject front = radarBesideLidar(20, 4.5, 1.9, 20).get(1);
    assertThat(front.centre().y() - front.radius()).isCloseTo(2.1, within(0.01));
    assertThat(front.centre().x()).isCloseTo(30 + 20 * 1.4 + 4.5, within(0.1));
  }

  @Test
  void whatMayBeSomeoneElseBesideACarStaysWhereItWasSeen() {
    assertThat(radarBesideLidar(1.5, 4.5, 1.9, 1.5).get(1).centre().y())
        .as("a walker at its pace")
        .isCloseTo(1.9, within(0.01));
    assertThat(radarBesideLidar(20, 4.5, 1.9, 8).get(1).centre().y())
        .as("a cyclist whom it passes")
        .isCloseTo(1.9, within(0.01));
    assertThat(radarBesideLidar(20, 4.5, 0.8, 20).get(1).centre().y())
        .as("a motorcycle at its pace")
        .isCloseTo(0.8, within(0.01));
  }

  /**
   * What a radar reports after 1.4 s of a car's right rear corner, and of a point that is then so
   * far ahead of it. A lidar sees the car's rear, from 2.1 to 3.9 m to the left.
   */
  private static List<SensedObject> radarBesideLidar(
      double speed, double ahead, double left, double ownSpeed) {
    Fusion both = new Fusion(0);
    Tracker lidar = new Tracker("lidar", both, 3, 0.5);
    Tracker radar = new Tracker("radar", both, 3, 0.5);
    List<SensedObject> objects = List.of();
    for (int frame = 0; frame <= 14; frame++) {
      double x = 30 + speed * frame * 0.1;
      List<SensorPoint> face =
          List.of(new SensorPoint(x, 2.1), new SensorPoint(x + 0.2, 3), new SensorPoint(x, 3.9));
      Detection rear =
          new Detection(
              new SensorPoint(x, 3), face, 0, 0.3, 0.3, OptionalDouble.empty(), Optional.empty());
      lidar.update(at(frame * 0.1), MAST, List.of(rear));
      Detection other = point(x + ahead + (speed - ownSpeed) * (1.4 - frame * 0.1), left, 0.3);
      objects =
          radar.update(
              at(frame * 0.1), MAST, Stream.of(point(x, 2.1, 0.3), other).distinct().toList());
    }
    return objects;
  }

  @Test
  void aHeadingsNoiseIsSmoothedButSuddenSteeringIsFollowed() {
    Fleet fleet = new Fleet();
    for (int i = 0; i <= 10; i++) {
      double noisy = 10 + 0.2 * i + (i % 2 == 0 ? 0.1 : -0.1);
      fleet.add("steady", VehicleState.of(at(i * 0.1), ORIGIN, 20, noisy), at(1));
      fleet.add(
          "swerving", VehicleState.of(at(i * 0.1), ORIGIN, 20, Math.max(0, 2 * (i - 8))), at(1));
    }
    assertThat(fleet.front("steady", at(1.1)).orElseThrow().heading())
        .isCloseTo(12.2, within(0.05));
    assertThat(fleet.front("swerving", at(1.1)).orElseThrow().heading()).isCloseTo(6, within(0.01));
  }

  @Test
  void leavesOutAVehiclesEchoesAndNobodyBesideIt() {
    List<Footprint> car =
        List.of(
            new Footprint(
                new SensorPoint(30, 0), new SensorPoint(1, 0), 2.6, 1.2, new SensorPoint(5, 0)));
    Detection within = moving(point(28, 0.3, 0.3), 5);
    Detection justOff = moving(point(27.1, 0, 0.3), 5);
    Detection standing = moving(point(29, 1.4, 0.3), 0);
    Detection person = blurred(29, 1, Optional.of("person"));
    assertThat(Echoes.without(car, List.of(within, standing, person)))
        .containsExactly(standing, person);
    assertThat(Echoes.without(car, List.of(justOff, standing))).containsExactly(standing);
    assertThat(Echoes.without(car, List.of(standing))).containsExactly(standing);
  }

  @Test
  void aVehicleIsPlacedBetweenAndShortlyAfterItsStates() {
    Fleet fleet = new Fleet();
    fleet.add("car", VehicleState.of(at(0.1), ORIGIN.plus(new Displacement(0, 2)), 20, 1), at(0.1));
    fleet.add("car", VehicleState.of(at(0), ORIGIN, 20, 359), at(0.1));
    fleet.add("car", VehicleState.of(at(3600), ORIGIN, 0, 180), at(0.1));
    Pose later = fleet.front("car", at(0.3)).orElseThrow();
    assertThat(later.heading()).isCloseTo(5, within(1e-6));
    assertThat(ORIGIN.distanceTo(later.position())).isCloseTo(6, within(0.01));
    assertThat(fleet.front("car", at(0.025)).orElseThrow().heading())
        .isCloseTo(359.5, within(1e-6));
    assertThat(fleet.front("car", at(0.7))).isEmpty();
    fleet.expire(at(3));
    assertThat(fleet.latest()).isEmpty();
  }

  private static Instant at(double seconds) {
    return Seconds.toInstant(1_777_885_200 + seconds);
  }

  private Detection noisy(double x, double y, double error) {
    return point(x + error * noise.nextGaussian(), y + error * noise.nextGaussian(), error);
  }

  private static Detection point(double x, double y, double error) {
    return new Detection(
        new SensorPoint(x, y),
        List.of(),
        0.3,
        error,
        error,
        OptionalDouble.empty(),
        Optional.empty());
  }

  private static Detection blurred(double x, double y, Optional<String> kind) {
    return new Detection(
        new SensorPoint(x, y), List.of(), 0.3, 0.1, 1.5, OptionalDouble.empty(), kind);
  }

  private static Detection moving(Detection still, double radialSpeed) {
    return new Detection(
        still.centre(),
        List.of(),
        still.radius(),
        still.rangeError(),
        still.crossError(),
        OptionalDouble.of(radialSpeed),
        Optional.empty());
  }
}
