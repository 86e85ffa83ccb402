package org.wayguard.surroundings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.application.Handover;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.api.time.Seconds;
import org.wayguard.simulator.sensors.Ground;
import org.wayguard.simulator.sensors.Solid;
import org.wayguard.simulator.sensors.SpinningLidar;
import org.wayguard.simulator.sensors.Viewpoint;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;

class SurroundingsTest {
  private static final Position ORIGIN = new Position(57.78, 12.77);
  private static final Instant START = Instant.ofEpochSecond(1_777_885_200);
  private static final Solid PERSON = Solid.person().at(25, 2, 0, 0);

  @TempDir Path folder;

  private final SpinningLidar lidar =
      new SpinningLidar(SpinningLidar.Model.FORWARD.across(40, 0.2), 1);
  private final Map<String, SensorSettings> sensors = new TreeMap<>();
  private final List<SensorReport> reports = new ArrayList<>();
  private SteppedRig rig;
  private Surroundings surroundings;

  @BeforeEach
  void start() {
    rig = new SteppedRig(START, "tc", folder);
    rig.bus()
        .subscribe(
            TrackTopic.OBJECTS.filter(), delivery -> reports.add(parsed(delivery.payload())));
    surroundings = new Surroundings(rig, () -> sensors, Optional.empty());
  }

  @Test
  void aMastReportsItsViewOnceForEachFrame() {
    mast("a");
    for (int i = 0; i < 5; i++) {
      send("a", fromMast(PERSON));
    }
    assertThat(reports).hasSize(5);
    assertThat(last().position()).isEqualTo(ORIGIN);
    assertThat(last().fieldOfView()).contains(new SensorReport.FieldOfView(75, 40));
    assertSeesOnly(25, 2);
    send("a", fromMast());
    rig.advance(5);
    assertThat(reports).hasSize(6);
    assertThat(status("a"))
        .contains("blind", "no frame comes on wayguard/track/sensor/a/raw", "mqtt.maxIncoming");
  }

  @Test
  void aFrameThatCannotBeTrustedGivesNoHeartbeat() {
    mast("a");
    Bytes scan = fromMast();
    send("a", scan.slice(0, 10_001));
    assertThat(status("a")).contains("sensor/a/raw: is truncated");
    send("a", Bytes.of(new byte[16_000]));
    assertThat(status("a")).contains("shows no ground");
    send("a", Bytes.EMPTY);
    assertThat(status("a")).contains("is empty");
    send("a", dated(START.minusSeconds(60), scan));
    assertThat(status("a")).contains("a clock is wrong");
    rig.bus().deliver(new MessageBus.Delivery(TrackTopic.RAW.of("a"), scan, true));
    rig.advance(0.1);
    assertThat(status("a")).contains("retained");
    assertThat(reports).isEmpty();

    Bytes stuck = dated(rig.clock().now(), scan);
    send("a", stuck);
    assertThat(status("a")).contains("seeing");
    send("a", stuck);
    assertThat(status("a")).contains("no newer");
    assertThat(reports).singleElement().matches(report -> report.objects().isEmpty());
  }

  @Test
  void ofABacklogOnlyTheNewestFrameIsRead() {
    mast("a");
    rig.bus().publish(TrackTopic.RAW.of("a"), fromMast());
    send("a", fromMast(PERSON));
    assertThat(reports).hasSize(1);
    assertSeesOnly(25, 2);
    assertThat(status("a")).contains("skipped=1");
  }

  @Test
  void aLidarOnAVehicleSeesAStandingPersonStand() {
    configure("roof", Map.of("vehicle", "car", "forward", -2.0));
    for (int i = 0; i < 12; i++) {
      double front = 22.2 * 0.1 * i;
      state("car", front, 0, 22.2);
      Bytes scan =
          lidar.scan(
              Viewpoint.of(front - 2, 0, 1.9, 90),
              Ground.LEVEL,
              List.of(Solid.person().at(75, 1, 0, 0)));
      send("roof", dated(rig.clock().now(), scan));
    }
    assertThat(last().vehicle()).contains("car");
    assertSeesOnly(75 - 22.2 * 1.1 + 2, 1);
    SensorPoint velocity = last().objects().get(0).velocity().orElseThrow();
    assertThat(Math.hypot(velocity.x(), velocity.y())).isLessThan(0.5);

    rig.advance(0.6);
    send("roof", fromMast());
    assertThat(reports).hasSize(12);
    assertThat(status("roof")).contains("its vehicle car reports no state");
  }

  @Test
  void aVehiclesEchoIsLeftOutWhileItReportsAndAPersonBesideItNever() {
    mast("a");
    Solid car = Solid.car().at(25, 0, 90, 0);
    for (int i = 0; i < 4; i++) {
      state("car", 27.3, 0, 0);
      send("a", fromMast(car));
      assertThat(last().objects()).isEmpty();
    }
    for (int i = 0; i < 3; i++) {
      state("car", 27.3, 0, 0);
      send("a", fromMast(car, Solid.person().at(23.2, 1.25, 0, 0)));
    }
    assertSeesOnly(23.2, 1.25);
    rig.advance(1);
    send("a", fromMast(car));
    assertThat(last().objects()).anyMatch(object -> Math.abs(object.centre().y()) < 0.5);
  }

  @Test
  void twoMastsThatSeeOppositeSidesOfACarGiveItOneId() {
    mast("a");
    Position far = ORIGIN.plus(new Displacement(50, 12));
    configure(
        "b", Map.of("latitude", far.latitude(), "longitude", far.longitude(), "heading", 245.0));
    List<Solid> car = List.of(Solid.car().at(25, 0, 45, 0));
    for (int i = 0; i < 4; i++) {
      rig.bus().publish(TrackTopic.RAW.of("a"), fromMast(car.get(0)));
      send("b", lidar.scan(Viewpoint.of(50, 12, 2, 245), Ground.LEVEL, car));
    }
    assertThat(reports).hasSize(8).allMatch(report -> report.objects().size() == 1);
    assertThat(reports.stream().map(report -> report.objects().get(0).id()).distinct()).hasSize(1);
  }

  @Test
  void aWatchedFolderGivesItsNewFilesAlone() throws IOException {
    Path drop = Files.createDirectory(folder.resolve("drop"));
    Files.write(drop.resolve("1.bin"), fromMast().toArray());
    mast("a", "source", "folder:drop");
    assertThat(reports).isEmpty();
    Files.write(drop.resolve("2.bin"), fromMast(PERSON).toArray());
    rig.advance(3);
    assertThat(reports).hasSize(1);
    assertSeesOnly(25, 2);
    assertThat(status("a")).contains("no new file comes in");
  }

  @Test
  void aSuccessorGoesOnWithTheSameTracksAndTheNextFile() throws IOException {
    for (int i = 0; i < 9; i++) {
      Files.write(
          folder.resolve((5 + i) + ".bin"), fromMast(PERSON.at(25, 0.14 * i, 0, 0)).toArray());
    }
    mast("a", "source", "file:" + folder);
    rig.advance(0.2);
    int before = reports.size();
    Optional<Handover> handover = surroundings.handOver();
    surroundings.stop();
    rig.advance(0.04);
    surroundings = new Surroundings(rig, () -> sensors, handover);
    rig.advance(3);
    assertThat(before).isBetween(4, 7);
    assertThat(reports.stream().map(report -> report.objects().get(0).centre().y()).toList())
        .isSorted();
    assertThat(reports).hasSize(9);
    assertThat(reports.get(before).objects())
        .singleElement()
        .matches(object -> object.velocity().isPresent());
    assertThat(reports.stream().map(report -> report.objects().get(0).id()).distinct()).hasSize(1);
    assertThat(status("a")).contains("has been played");
  }

  @Test
  void followsItsSettings() {
    assertThat(surroundings.status(START)).isEmpty();
    configure("a", Map.of());
    send("a", fromMast());
    assertThat(status("a")).contains("set its latitude and longitude");
    mast("a", "range", 50.0);
    send("a", fromMast());
    assertThat(last().fieldOfView().orElseThrow().range()).isEqualTo(50);
    sensors.clear();
    rig.advance(0.3);
    send("a", fromMast());
    assertThat(reports).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "source,ftp:x,sensor~a.source: 'ftp:x' is not mqtt",
    "source,can:can0,sensor~a.source: only a radar",
    "vehicle,car,sensor~a.vehicle: a sensor on a vehicle takes no latitude"
  })
  void refusesSettingsThatCannotWork(String key, String value, String message) {
    Map<String, String> values =
        Map.of(SettingsRule.INSTANCE, "sensor~a", "latitude", "57.78", key, value);
    assertThatThrownBy(() -> new SensorRule().check(values)).hasMessageStartingWith(message);
  }

  private void mast(String id) {
    mast(id, "kind", "lidar");
  }

  /** At the origin, looking east. */
  private void mast(String id, String key, Object value) {
    configure(
        id,
        Map.of(
            "latitude",
            ORIGIN.latitude(),
            "longitude",
            ORIGIN.longitude(),
            "heading",
            90.0,
            key,
            value));
  }

  private void configure(String id, Map<String, ?> values) {
    sensors.put(id, Defaults.of(SensorSettings.class, values));
    rig.advance(0.26);
  }

  private Bytes fromMast(Solid... solids) {
    return lidar.scan(Viewpoint.of(0, 0, 2, 90), Ground.LEVEL, List.of(solids));
  }

  private void send(String sensor, Bytes frame) {
    rig.bus().publish(TrackTopic.RAW.of(sensor), frame);
    rig.advance(0.1);
  }

  private void state(String vehicle, double east, double north, double speed) {
    Position front = ORIGIN.plus(new Displacement(east, north));
    rig.bus()
        .publish(
            TrackTopic.STATE.of(vehicle),
            VehicleState.of(rig.clock().now(), front, speed, 90).toJson());
  }

  private static Bytes dated(Instant time, Bytes frame) {
    String line = String.format(Locale.ROOT, "#time=%.6f\n", Seconds.sinceEpoch(time));
    return Bytes.concat(Bytes.of(line.getBytes(StandardCharsets.US_ASCII)), frame);
  }

  private SensorReport last() {
    return reports.get(reports.size() - 1);
  }

  private void assertSeesOnly(double x, double y) {
    assertThat(last().objects()).hasSize(1);
    SensorPoint centre = last().objects().get(0).centre();
    assertThat(Math.hypot(centre.x() - x, centre.y() - y)).isLessThan(0.35);
  }

  private String status(String id) {
    return String.valueOf(((Map<?, ?>) surroundings.status(START).get("sensors")).get(id));
  }

  private static SensorReport parsed(Bytes payload) {
    try {
      return SensorReport.parse(payload);
    } catch (BadInputException e) {
      throw new AssertionError(e);
    }
  }
}
