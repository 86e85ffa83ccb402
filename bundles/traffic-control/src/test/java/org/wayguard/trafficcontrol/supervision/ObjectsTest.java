package org.wayguard.trafficcontrol.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.trafficcontrol.supervision.ProvingGround.point;
import static org.wayguard.trafficcontrol.supervision.ProvingGround.still;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Fields;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.TrackTopic;

/**
 * The car's front is at the origin and points east. From 22.22 m/s it stops in 44.98 m, and in 0.33
 * m more with a state that is 10 ms old. Its position error adds 0.1 m, a front corner up to 0.12
 * m, and the margin 1 m. It needs 3.6 s to stand.
 */
class ObjectsTest {
  private static final double FAST = 22.22;
  private static final String IN_ZONE = "object-in-zone";

  private ProvingGround ground;

  @BeforeEach
  void start(@TempDir Path folder) {
    ground = new ProvingGround(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "22.22, 44.9, 0, 100, 100",
    "22.22, 46.0, 0, 45, 90",
    "22.22, 46.7, 0, 0, 0",
    "22.22, 30, 10, 100, 100",
    "22.22, 5, 10, 0, 0",
    "22.22, -7, 0, 0, 0",
    // 8.72 m behind the rear end, which is 4.8 m behind the front.
    "-8.33, -13.4, 0, 100, 100",
    "-8.33, -16, 0, 0, 0",
    "-8.33, 2, 0, 0, 0",
    "0, 3, 0, 0, 0"
  })
  void aStationaryObject(double speed, double east, double north, int least, int most) {
    ground.state("car", 0, 0, speed, 90);
    ground.sense(still(east, north));
    DrivingAllowed command = ground.next("car");
    assertThat(command.brakeLevel()).isBetween(least, most);
    assertThat(command.allowed()).isEqualTo(most < 100);
    assertThat(command.reasons())
        .isEqualTo(most == 0 ? List.of() : List.of(most == 100 ? IN_ZONE : "object-in-margin"));
  }

  @Test
  void anIntruderIsAnsweredWithoutWaitingForAHeartbeat() {
    ground.state("car", 0, 0, FAST, 90);
    ground.rig.advance(0.013);
    ground.sense(point(20, 0));
    ground.rig.advance(0);
    assertThat(ground.commands("car")).last().returns(false, DrivingAllowed::allowed);
  }

  @Test
  void theZoneGrowsWithTheErrorAndTheAgeOfTheState() {
    ground.send(TrackTopic.STATE, "car", ground.moving(0, 0, FAST, 90).and("positionError", 6));
    ground.sense(still(50.5, 0));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);

    ground.state("car", 0, 0, FAST, 90);
    assertThat(ground.reasons("car")).isEmpty();
    // After 0.5 s unbraked: 11.11 + 0.375 + 23.72² / 14 = 51.7 m.
    ground.rig.advance(0.18);
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void aSensorReportsInItsOwnFrame() {
    ground.state("car", 0, 0, 5, 90);
    // It stands 50 m north and looks south, so its left is east.
    Fields sensor = ground.place(0, 50, 180);
    ground.send(TrackTopic.OBJECTS, "left", sensor.and("objects", List.of(still(50, -12))));
    assertThat(ground.reasons("car")).isEmpty();
    ground.send(TrackTopic.OBJECTS, "right", sensor.and("objects", List.of(still(50, 3))));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void aBarrierRoundTheZoneIsNotItsHull() {
    ground.state("car", 0, 0, 2, 90);
    List<List<Integer>> ell =
        List.of(
            List.of(-20, 9),
            List.of(9, 9),
            List.of(9, -20),
            List.of(10, -20),
            List.of(10, 10),
            List.of(-20, 10));
    ground.sense(still(9, 9).and("polygon", ell));
    assertThat(ground.reasons("car")).isEmpty();
  }

  @Test
  void aPedestrianCountsWhereItWillBe() {
    // 4 m beyond the zone; at 1.5 m/s it walks 5.4 m while the car stops.
    ground.state("car", 0, 0, FAST, 90);
    ground.sense(point(49.5, 0).and("vx", 1.5).and("vy", 0));
    assertThat(ground.reasons("car")).isEmpty();
    ground.sense(point(49.5, 0).and("vx", -1.5).and("vy", 0));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void aLateReportWithoutVelocityHasGrown() {
    ground.state("car", 0, 0, FAST, 90);
    Fields sensor = ground.place(0, 0, 90).and("objects", List.of(point(46.7, 0)));
    ground.send(TrackTopic.OBJECTS, "mast", sensor);
    assertThat(ground.reasons("car")).isEmpty();
    ground.state("car", 0, 0, FAST, 90);
    ground.send(
        TrackTopic.OBJECTS, "late", sensor.and("time", ProvingGround.START.minusMillis(900)));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  /** At 12 m/s² a leader goes on 20.57 m from 22.22 m/s, and 4.17 m from 10 m/s. */
  @ParameterizedTest
  @CsvSource({
    "22.22, 90, 27, true",
    "22.22, 90, 24, false",
    "10, 90, 43, true",
    "10, 90, 40, false",
    "0, 90, 44, false",
    "-5, 90, 55, false",
    "22.22, 80, 22, false"
  })
  void aLeaderGetsTheRelativeZone(double speed, double heading, double gap, boolean clear) {
    ground.state("car", 0, 0, FAST, 90);
    ground.state("leader", gap + 4.8, 0, speed, heading);
    assertThat(ground.reasons("car")).isEqualTo(clear ? List.of() : List.of(IN_ZONE));
    assertThat(ground.next("leader").allowed()).isTrue();
  }

  @Test
  void crossingTrafficStopsBothWhileThereIsRoom() {
    ground.state("car", -120, 0, FAST, 90);
    ground.state("other", 0, -120, FAST, 0);
    assertThat(ground.reasons("car")).isEmpty();
    ground.state("car", -44, 0, FAST, 90);
    ground.state("other", 0, -70, FAST, 0);
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
    ground.state("other", 0, 40, FAST, 0);
    ground.state("car", -44, 0, FAST, 90);
    assertThat(ground.reasons("car")).isEmpty();
  }

  @Test
  void vehiclesHeadOnStopMoreThanTwoStoppingDistancesApart() {
    ground.state("car", 0, 0, FAST, 90);
    ground.state("other", 130, 0, FAST, 270);
    assertThat(ground.reasons("car")).isEmpty();
    ground.state("other", 120, 0, FAST, 270);
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
    assertThat(ground.reasons("other")).containsExactly(IN_ZONE);
  }

  @Test
  void aTrackersCircleGrowsBetweenReportsAndIsForgottenLate() {
    // It drives away. Its centre is 12.6 m from the car's axis, and its radius 3.6 m at first.
    ground.tracker("7", -2, 15, 10, 0);
    assertThat(standFor(0.4)).isEmpty();
    assertThat(standFor(0.4)).containsExactly(IN_ZONE);
    ground.tracker("7", -2, 23, 10, 0);
    assertThat(standFor(0.1)).isEmpty();
    ground.set("memory", 5.0);
    assertThat(standFor(4.5)).containsExactly(IN_ZONE);
    assertThat(standFor(0.6)).isEmpty();
  }

  @Test
  void aSilentVehicleBlocksAllWhereItCanHaveStopped() {
    // Braked 0.3 s late, it can get 55 m on.
    ground.state("lost", -52, 0, FAST, 90);
    ground.rig.advance(2);
    assertThat(standFor(0.1)).containsExactly(IN_ZONE);
    ground.set("memory", 1.0);
    assertThat(standFor(0.1)).containsExactly(IN_ZONE);
    assertThat(ground.supervisor.forget("*")).containsExactly("lost");
    assertThat(standFor(0.1)).isEmpty();
  }

  @Test
  void aVehicleOnTheOtherSideOfTheEarthIsNoObstacle() {
    ground.state("car", 0, 0, FAST, 90);
    ground.send(
        TrackTopic.STATE,
        "far",
        ground.moving(0, 0, 0, 0).and("latitude", -57.78).and("longitude", -167.23));
    assertThat(ground.reasons("car")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 22.22, -3})
  void itsOwnEchoIsLeftOutButNotAPedestrianBesideIt(double speed) {
    List<List<Double>> body =
        List.of(List.of(0.1, 1.0), List.of(-4.9, 1.0), List.of(-4.9, -1.0), List.of(0.1, -1.0));
    Fields outline = point(-2.4, 0).and("polygon", body);
    Fields circle = point(-2.4, 0).and("radius", 2.6);
    ground.state("car", 0, 0, speed, 90);
    ground.sense(outline, circle, point(0.1, 0.5));
    assertThat(ground.reasons("car")).isEmpty();
    ground.state("car", 0, 0, speed, 90);
    ground.sense(outline, point(-1, 1.25).and("radius", 0.3));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
    ground.state("car", 0, 0, speed, 90);
    ground.sense(point(-1, 1.04).and("class", "person"));
    assertThat(ground.reasons("car")).containsExactly(IN_ZONE);
  }

  @Test
  void anEchoIsComparedWithTheWayAtItsOwnTime() {
    Fields tracker = ground.moving(0, 0, FAST, 90);
    Fields sensor =
        ground.place(0, 0, 90).and("objects", List.of(point(-2.4, 0).and("radius", 2.6)));
    for (int i = 0; i < 3; i++) {
      ground.state("car", i * FAST / 10, 0, FAST, 90);
      ground.rig.advance(0.1);
    }
    ground.state("car", 0.3 * FAST, 0, FAST, 90);
    ground.send(TrackTopic.TRACKER, "any", tracker);
    ground.send(TrackTopic.OBJECTS, "mast", sensor);
    assertThat(ground.reasons("car")).isEmpty();
    ground.swap();
    assertThat(ground.reasons("car")).isEmpty();
  }

  @Test
  void aLeadersEchoDoesNotStopItsFollower() {
    ground.state("car", 0, 0, FAST, 90);
    ground.state("leader", 35, 0, FAST, 90);
    ground.sense(point(30.2, 0));
    assertThat(ground.reasons("car")).isEmpty();
  }

  @Test
  void onlyItsOwnTrackerMayBeMetresOff() {
    ground.vehicle("car", Map.of("tracker", "own"));
    ground.tracker("own", 2, 2, 0, 0);
    ground.tracker("car", 2, -2, 0, 0);
    assertThat(standFor(1)).isEmpty();
    ground.tracker("worker", -1, 1.6, 0, 90);
    assertThat(standFor(0.1)).containsExactly(IN_ZONE);
  }

  /** The car's reasons after it has stood and reported for some seconds. */
  private List<String> standFor(double seconds) {
    for (int i = 0; i < Math.round(seconds * 10); i++) {
      ground.state("car", 0, 0, 0, 90);
      ground.rig.advance(0.09);
      ground.next("car");
    }
    return ground.commands("car").get(ground.commands("car").size() - 1).reasons();
  }
}
