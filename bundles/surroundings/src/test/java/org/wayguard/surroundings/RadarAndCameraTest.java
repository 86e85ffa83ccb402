package org.wayguard.surroundings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.simulator.sensors.ChirpRadar;
import org.wayguard.simulator.sensors.Ground;
import org.wayguard.simulator.sensors.PinholeCamera;
import org.wayguard.simulator.sensors.Solid;
import org.wayguard.simulator.sensors.Viewpoint;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;

/** From raw frames to the objects topic. Everything looks or drives east. */
class RadarAndCameraTest {
  private static final Instant START = Instant.parse("2026-05-04T09:00:00Z");
  private static final Position ORIGIN = new Position(57.78, 12.77);
  private static final double FAST = 80 / 3.6;
  private static final long SEED = Long.getLong("radar.seed", 4);
  private static final Fields MAST =
      Fields.of("latitude", 57.78).and("longitude", 12.77).and("heading", 90.0);
  private static final Fields RADAR =
      Fields.of("kind", "radar").and(ChirpRadar.Model.LONG_RANGE.settings());
  private static final Fields CAMERA =
      Fields.of("kind", "camera").and("angle", 60.0).and("height", 6.0).and("pitch", 12.0);
  private static final Viewpoint LOW = Viewpoint.of(0, 0, 1, 90);
  private static final Viewpoint HIGH = Viewpoint.of(0, 0, 6, 90).pitched(12);

  private final ChirpRadar radar = new ChirpRadar(ChirpRadar.Model.LONG_RANGE, SEED);
  private final PinholeCamera camera = new PinholeCamera(PinholeCamera.Model.FULL_HD, SEED);
  private final Map<String, List<SensorReport>> reports = new HashMap<>();
  private SteppedRig rig;
  @TempDir Path home;

  private void start(Map<String, Fields> sensors) {
    rig = new SteppedRig(START, "control", home);
    Map<String, SensorSettings> settings = new TreeMap<>();
    sensors.forEach((id, values) -> settings.put(id, Defaults.of(SensorSettings.class, values)));
    rig.bus()
        .subscribe(
            TrackTopic.OBJECTS.filter(),
            delivery -> {
              try {
                reports
                    .computeIfAbsent(
                        TrackTopic.OBJECTS.idIn(delivery.topic()), id -> new ArrayList<>())
                    .add(SensorReport.parse(delivery.payload()));
              } catch (BadInputException e) {
                throw new AssertionError(e);
              }
            });
    Surroundings unused = new Surroundings(rig, () -> settings, Optional.empty());
    rig.advance(0.1);
  }

  /** Sends frames at 10 Hz, the first at 0 s and the last at {@code seconds}. */
  private void play(double seconds, DoubleFunction<Map<String, Bytes>> frames) {
    for (int i = 0; i <= Math.round(10 * seconds); i++) {
      Bytes line =
          Bytes.of(
              String.format(Locale.ROOT, "#time=%.3f\n", rig.clock().now().toEpochMilli() / 1e3)
                  .getBytes(StandardCharsets.US_ASCII));
      new TreeMap<>(frames.apply(i / 10.0))
          .forEach(
              (id, frame) -> rig.bus().publish(TrackTopic.RAW.of(id), Bytes.concat(line, frame)));
      rig.advance(0.1);
    }
  }

  private void tellFront(double east) {
    rig.bus()
        .publish(
            TrackTopic.STATE.of("car1"),
            new VehicleState(
                    rig.clock().now(),
                    ORIGIN.plus(new Displacement(east, 0)),
                    FAST,
                    90,
                    DrivingMode.SELF_DRIVEN,
                    OptionalDouble.empty(),
                    OptionalDouble.of(4.6),
                    OptionalDouble.of(1.8))
                .toJson());
  }

  private List<SensedObject> last(String sensor) {
    List<SensorReport> all = reports.get(sensor);
    return all.get(all.size() - 1).objects();
  }

  private static void assertAt(SensedObject object, double x, double y, double metres) {
    assertThat(Math.hypot(object.centre().x() - x, object.centre().y() - y))
        .as("%s", object)
        .isLessThan(metres);
  }

  private static void assertAt(SensedObject object, double x, double y, double vx, double metres) {
    assertAt(object, x, y, metres);
    assertThat(object.velocity().orElseThrow().x()).isCloseTo(vx, within(1.5));
  }

  @Test
  void aRadarAt80TracksAPersonAndAnOncomingCarOverThreeSecondsAhead() {
    start(Map.of("r", RADAR.and("vehicle", "car1")));
    play(
        0.5,
        t -> {
          tellFront(FAST * t);
          return Map.of(
              "r",
              radar.frame(
                  Viewpoint.of(FAST * t, 0, 1, 90).moving(90, FAST),
                  Ground.LEVEL,
                  List.of(
                      Solid.person().at(79, -1, 0, 0),
                      Solid.car().at(165 - FAST * t, 3.5, 270, FAST))));
        });
    assertThat(last("r"))
        .satisfiesExactlyInAnyOrder(
            person -> assertAt(person, 67.6, -1, 2), car -> assertAt(car, 140.5, 3, 3));
  }

  @Test
  void aMastsRadarLeavesOutASupervisedCarButNotThePersonBesideItsPath() {
    start(
        Map.of(
            "r", RADAR.and(MAST).and("latitude", ORIGIN.plus(new Displacement(0, -6)).latitude())));
    play(
        2,
        t -> {
          tellFront(15 + FAST * t);
          return Map.of(
              "r",
              radar.frame(
                  Viewpoint.of(0, -6, 1, 90),
                  Ground.LEVEL,
                  List.of(
                      Solid.car().at(12.7 + FAST * t, 0, 90, FAST),
                      Solid.person().at(35, -1.8, 0, 0))));
        });
    assertThat(reports.get("r"))
        .hasSize(21)
        .allSatisfy(
            report ->
                assertThat(report.objects())
                    .singleElement()
                    .satisfies(
                        person ->
                            assertThat(
                                    Math.hypot(person.centre().x() - 35, person.centre().y() - 4.2))
                                .isLessThan(1)));
  }

  @Test
  void aCameraKeepsAPersonsTrackAndPlaceWhenSheCrouches() {
    start(Map.of("c", CAMERA.and(MAST)));
    play(
        2,
        t ->
            Map.of(
                "c",
                camera.yolo(
                    HIGH,
                    Ground.LEVEL,
                    List.of(Solid.cylinder("person", 0.5, t < 1 ? 1.7 : 0.9, 0).at(30, 3, 0, 0)))));
    assertThat(last("c"))
        .singleElement()
        .satisfies(
            person -> {
              assertAt(person, 30, 3, 0, 0.5);
              assertThat(person.id()).isEqualTo(reports.get("c").get(5).objects().get(0).id());
            });
  }

  @Test
  void aPictureWithoutBoxesIsAHeartbeatAndAFrameThatIsCutOffIsNone() {
    start(Map.of("c", CAMERA.and(MAST), "r", RADAR.and(MAST)));
    play(
        0.2,
        t ->
            Map.of(
                "c",
                camera.yolo(HIGH, Ground.LEVEL, List.of()),
                "r",
                radar.frame(List.of()).slice(0, 5000)));
    assertThat(reports).containsOnlyKeys("c");
    assertThat(reports.get("c")).hasSize(3).allMatch(report -> report.objects().isEmpty());
  }

  @Test
  void aRadarAndACameraAgreeOnOneTrackWithItsClass() {
    start(Map.of("c", CAMERA.and(MAST), "r", RADAR.and(MAST)));
    play(
        0.8,
        t -> {
          List<Solid> walker = List.of(Solid.person().at(40 - 1.5 * t, 2, 270, 1.5));
          return Map.of(
              "c",
              camera.json(HIGH, Ground.LEVEL, walker),
              "r",
              radar.frame(LOW, Ground.LEVEL, walker));
        });
    assertThat(last("r"))
        .singleElement()
        .satisfies(
            person -> {
              assertAt(person, 38.8, 2, -1.5, 0.5);
              assertThat(person.kind()).contains("person");
              assertThat(last("c")).map(SensedObject::id).containsExactly(person.id());
            });
  }

  @Test
  void aRadarOnCanIsTracked() throws IOException {
    Files.writeString(
        home.resolve("radar.dbc"),
        """
        BO_ 2 TRACK: 2 RADAR
         SG_ AHEAD : 0|8@1+ (1,0) [0|0] "m" X
         SG_ SIDE : 8|8@1- (1,0) [0|0] "m" X
        """);
    start(
        Map.of(
            "r",
            MAST.and("kind", "radar")
                .and("source", "can:can1")
                .and("dbc", new String[] {"radar.dbc"})
                .and("radarMessages", new String[] {"TRACK"})
                .and("radarRange", "AHEAD")
                .and("radarLeft", "-SIDE")));
    Queue<CanFrame> bus = new ArrayDeque<>();
    rig.connect(
        (CanBus)
            address ->
                new CanPort() {
                  @Override
                  public Optional<CanFrame> read(Duration timeout) {
                    return Optional.ofNullable(bus.poll());
                  }

                  @Override
                  public void write(CanFrame frame) {
                    throw new AssertionError("a sensor only listens");
                  }

                  @Override
                  public void close() {}
                });
    for (int range = 80; range >= 60; range--) {
      bus.add(
          new CanFrame(rig.clock().now(), 2, false, false, Bytes.of(new byte[] {(byte) range, 3})));
      rig.advance(0.05);
    }
    assertThat(last("r")).singleElement().satisfies(car -> assertAt(car, 60, -3, -20, 0.3));
  }
}
