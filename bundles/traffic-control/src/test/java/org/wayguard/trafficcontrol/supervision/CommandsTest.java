package org.wayguard.trafficcontrol.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Shape;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.TrackTopic;

/** The heartbeat, and all that stops a vehicle without an object. */
class CommandsTest {
  @TempDir Path folder;
  private ProvingGround ground;

  @BeforeEach
  void start() {
    ground = new ProvingGround(folder);
  }

  @Test
  void beatsAtAHundredHertzAndStopsAfterThreeHundredMillisecondsOfSilence() {
    ground.rig.advance(0.005);
    ground.state("car", 0, 0, 10, 0);
    ground.rig.advance(1);
    List<DrivingAllowed> commands = ground.commands("car");
    assertThat(commands).hasSize(101).allMatch(command -> command.mac().isEmpty());
    assertThat(commands.subList(0, 31)).allMatch(c -> c.allowed() && c.brakeLevel() == 0);
    assertThat(commands.subList(31, 101))
        .allMatch(c -> c.brakeLevel() == 100 && c.reasons().equals(List.of("vehicle-silent")));
    assertThat(drive()).isEmpty();
  }

  @Test
  void timeAndSequenceRiseAcrossSwapsRestartsAndClockSteps() {
    drive();
    ground.restart();
    drive();
    ground.rig.stepClock(-100);
    assertThat(drive()).isEmpty();
    int before = ground.commands("car").size();
    ground.swap();
    assertThat(ground.reasons("car")).isEmpty();
    assertThat(ground.commands("car")).hasSizeGreaterThan(before);
    assertThat(ground.commands("car").stream().map(DrivingAllowed::time).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(ground.commands("car").stream().map(DrivingAllowed::sequence).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void signsWithAKeyOrAKeyFileAndStopsWhileThatIsMissing() throws IOException {
    CommandKey key = CommandKey.generate();
    ground.vehicle("car", Map.of("key", key.text()));
    drive();
    assertThat(key.verifies("car", ground.next("car"))).isTrue();

    ground.vehicle("car", Map.of("keyFile", "car.key"));
    assertThat(drive()).containsExactly("bad-setup");
    CommandKey other = CommandKey.generate();
    Files.writeString(folder.resolve("car.key"), "\ufeff" + other.text() + "\r\n");
    ground.rig.advance(5.1);
    assertThat(drive()).isEmpty();
    assertThat(other.verifies("car", ground.next("car"))).isTrue();
  }

  @Test
  void aKeyFileIsLookedForInTheHomeAlsoBeforeItsStationRuns() throws Exception {
    Map<String, String> values = Map.of("keyFile", "car.key", SettingsRule.HOME, folder.toString());
    assertThatThrownBy(() -> new KeyRule().check(values))
        .hasMessageEndingWith(folder.resolve("car.key") + ": no such file");
    Files.writeString(folder.resolve("car.key"), CommandKey.generate().text());
    new KeyRule().check(values);
  }

  @Test
  void aMajorFaultHoldsUntilHealthIsKnownAgain() {
    ground.set("memory", 1.0);
    for (String status : List.of("major", "unknown", "minor")) {
      ground.send(
          TrackTopic.HEALTH,
          "car",
          Fields.of("time", ground.rig.clock().now()).and("status", status));
      ground.rig.advance(2);
      ground.swap();
      assertThat(drive()).isEqualTo(status.equals("minor") ? List.of() : List.of("major-fault"));
    }
  }

  @Test
  void aRequiredSensorMustReport() {
    ground.set("requiredSensors", new String[] {"mast"});
    assertThat(drive()).containsExactly("sensor-silent");
    ground.sense();
    ground.rig.advance(0.48);
    assertThat(drive()).isEmpty();
    ground.rig.advance(0.02);
    assertThat(drive()).containsExactly("sensor-silent");
  }

  @Test
  void anOperatorsStopOutlastsARestart() throws IOException {
    drive();
    ground.supervisor.stopTraffic(Optional.of("car"));
    ground.rig.advance(0);
    assertThat(ground.commands("car")).last().returns(false, DrivingAllowed::allowed);
    assertThat(Files.readString(folder.resolve("traffic-stops.json")))
        .isEqualTo("{\"version\":1,\"all\":false,\"vehicles\":[\"car\"]}\n");
    ground.restart();
    ground.state("other", 500, 0, 0, 0);
    assertThat(drive()).containsExactly("operator-stop");
    assertThat(ground.reasons("other")).isEmpty();

    ground.supervisor.stopTraffic(Optional.empty());
    ground.supervisor.resumeTraffic(Optional.of("car"));
    assertThat(drive()).containsExactly("operator-stop");
    ground.supervisor.resumeTraffic(Optional.empty());
    ground.restart();
    assertThat(drive()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"version\":1,\"al", "{\"version\":2,\"all\":false}"})
  void aDamagedFileOfStopsStopsAll(String content) throws IOException {
    Files.writeString(folder.resolve("traffic-stops.json"), content);
    ground.restart();
    assertThat(drive()).containsExactly("operator-stop");
  }

  @Test
  void speedLimits() {
    ground.send(TrackTopic.STATE, "car", ground.moving(0, 0, 7 / 3.6, 0).and("mode", "remote"));
    assertThat(ground.reasons("car")).isEmpty();
    ground.send(TrackTopic.STATE, "car", ground.moving(0, 0, -2, 0).and("mode", "remote"));
    assertThat(ground.reasons("car")).containsExactly("remote-speed");
    ground.set("speedLimit", 9.9);
    assertThat(drive()).containsExactly("speed-limit");
    ground.set("speedLimit", 10.0);
    assertThat(drive()).isEmpty();
    ground.vehicle("car", Map.of("speedLimit", 5.0));
    assertThat(drive()).containsExactly("speed-limit");
  }

  @Test
  void badMessagesAreCountedAndChangeNothing() {
    Fields intruder = ground.moving(0, 8, 0, 0);
    ground.tracker("7", 500, 0, 0, 0);
    ground.rig.advance(0.1);
    ground.send(TrackTopic.TRACKER, "7", intruder);
    ground.send(TrackTopic.TRACKER, "8", intruder.and("time", ProvingGround.START.minusSeconds(3)));
    ground.send(TrackTopic.TRACKER, "8", intruder.and("time", ProvingGround.START.plusSeconds(1)));
    ground.send(TrackTopic.TRACKER, "8", intruder.and("speed", "slow"));
    ground.send(TrackTopic.TRACKER, "", intruder);
    ground.send(TrackTopic.TRACKER, "8", intruder.and("note", "x".repeat(9000)));
    ground.send(TrackTopic.OBJECTS, "mast", intruder);
    ground.rig.bus().publish(TrackTopic.STATE.of("ghost"), "{");
    Bytes stored = Bytes.of(RowWriter.toJson(intruder).getBytes(StandardCharsets.UTF_8));
    ground.rig.bus().deliver(new MessageBus.Delivery(TrackTopic.TRACKER.of("8"), stored, true));

    assertThat(drive()).isEmpty();
    assertThat(ground.commands("ghost")).isEmpty();
    assertThat(ground.supervisor.status(ProvingGround.START))
        .containsAllEntriesOf(
            Map.of(
                "accepted",
                2L,
                "reordered",
                1L,
                "stale",
                1L,
                "future",
                1L,
                "malformed",
                4L,
                "oversized",
                1L,
                "retained",
                1L));
  }

  @Test
  void aTrackerMayBeCalledLikeATopic() {
    ground.tracker("state", 0, 8, 0, 0);
    assertThat(drive()).containsExactly("object-in-zone");
    assertThat(ground.status("vehicles")).isEqualTo(1);
  }

  @Test
  void aFullTableStopsAll() {
    ground.set("maxSources", 1);
    ground.set("maxObjects", 1);
    ground.tracker("1", 500, 0, 0, 0);
    ground.sense(ProvingGround.still(600, 0));
    assertThat(drive()).isEmpty();
    ground.tracker("2", 700, 0, 0, 0);
    assertThat(drive()).containsExactly("overload");
    ground.rig.advance(3);
    assertThat(drive()).isEmpty();
    ground.sense(ProvingGround.still(600, 0), ProvingGround.still(800, 0));
    assertThat(drive()).containsExactly("overload");
  }

  @Test
  void aFullQueueStopsAll() {
    drive();
    for (int i = 0; i <= Inbox.MAX_MESSAGES; i++) {
      ground
          .rig
          .bus()
          .deliver(new MessageBus.Delivery(TrackTopic.TRACKER.of("7"), Bytes.EMPTY, false));
    }
    assertThat(ground.reasons("car")).containsExactly("overload");
    assertThat(ground.status("overflow")).isEqualTo(1L);
  }

  @Test
  void anotherInstancesVehicleIsOnlyAnObstacle() {
    ground.set("vehicles", new String[] {"ca*", "bus"});
    ground.state("truck", 0, 12, 0, 0);
    assertThat(drive()).containsExactly("object-in-zone");
    assertThat(ground.commands("truck")).isEmpty();
  }

  @Test
  void aVehicleHasTheSizeThatItTellsOrIsGiven() {
    // The car's zone ends 11.9 m on. A truck of 20 m whose front is 30 m on reaches into it.
    ground.state("truck", 0, 30, 0, 0);
    assertThat(drive()).isEmpty();
    ground.send(TrackTopic.STATE, "truck", ground.moving(0, 30, 0, 0).and("length", 20));
    assertThat(drive()).containsExactly("object-in-zone");
    ground.vehicle("truck", Map.of("front", 12.0, "rear", 8.0));
    ground.send(TrackTopic.STATE, "truck", ground.moving(0, 30, 0, 0).and("length", 4));
    assertThat(drive()).containsExactly("object-in-zone");
  }

  @Test
  void theDefaultsAreThoseOfAVehicleWithoutSettings() {
    assertThat(VehicleProfile.of("car", Defaults.of(VehicleSettings.class), Optional.empty()))
        .usingRecursiveComparison()
        .ignoringFields("configured")
        .isEqualTo(VehicleProfile.DEFAULT);
  }

  @Test
  void drawsTheLastTurn() {
    ground.tracker("7", 100, 2.4, 0, 0);
    ground.send(
        TrackTopic.OBJECTS,
        "mast",
        ground
            .place(0, 0, 90)
            .and("fieldOfView", Fields.of("range", 80).and("angle", 120))
            .and("objects", List.of()));
    drive();
    Map<String, Shape> shapes =
        ground.supervisor.traffic().stream().collect(Collectors.toMap(Shape::kind, shape -> shape));
    assertThat(shapes).containsOnlyKeys("vehicle", "zone", "object", "field");
    assertThat(shapes.get("zone").facts()).containsEntry("drivingAllowed", true);
    assertThat(shapes.get("vehicle").outline())
        .anyMatch(corner -> corner.distanceTo(ProvingGround.at(0.95, -4.8)) < 0.001);
    assertThat(shapes.get("object").outline())
        .allMatch(edge -> Math.abs(edge.distanceTo(ProvingGround.at(100, 0)) - 3.59) < 0.03);
    assertThat(shapes.get("field").outline())
        .anyMatch(corner -> corner.distanceTo(ProvingGround.at(40, 69.282)) < 0.01);
  }

  /** The reasons of a car that goes north from the origin at 10 m/s. */
  private List<String> drive() {
    ground.state("car", 0, 0, 10, 0);
    return ground.reasons("car");
  }
}
