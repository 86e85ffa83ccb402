package org.wayguard.faultmonitor.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.Health;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.faultmonitor.Drives;
import org.wayguard.faultmonitor.baseline.ModelFile;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.simulator.vibration.Car;
import org.wayguard.simulator.vibration.Corner;
import org.wayguard.simulator.vibration.Fault;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Values;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.HealthMessage;
import org.wayguard.trackmessages.VibrationMessage;

/** The live monitor in simulated time, with a window of about a second. */
class MonitorTest {
  private static final String MODEL =
      ModelFile.text(Drives.car(Car.Trip.usual(1), Method.LRM, 512, 30));

  /** The damper's mount comes loose after twelve seconds. */
  private static final double[][] DRIVE =
      new Car(Car.Trip.usual(2), new Fault(Fault.Kind.LOOSE_MOUNT, Corner.FL, 0.9, 12))
          .next(15 * 500);

  @TempDir Path home;

  private final Map<String, Object> settings = new HashMap<>(Map.of("model", "car.json"));
  private final List<Bytes> published = new ArrayList<>();
  private SteppedRig rig;
  private Monitor monitor;

  @BeforeEach
  void prepare() throws IOException {
    Files.writeString(home.resolve("car.json"), MODEL);
    Files.createDirectory(home.resolve("drop"));
    rig = new SteppedRig(Instant.ofEpochSecond(1_800_000_000), "car1", home);
    rig.bus()
        .subscribe(
            "wayguard/track/vehicle/car1/health", message -> published.add(message.payload()));
  }

  private void start(Optional<Handover> predecessor) {
    monitor = Monitor.start(rig, () -> Defaults.of(VibrationSettings.class, settings), predecessor);
    rig.advance(0.01);
  }

  private void start() {
    start(Optional.empty());
  }

  /** As the station does it. The old duty cannot be reached, so it is left without a model. */
  private void swap() {
    Optional<Handover> state = monitor.handOver();
    Map<String, Object> kept = new HashMap<>(settings);
    settings.put("model", "");
    monitor.stop();
    monitor = Monitor.start(rig, () -> Defaults.of(VibrationSettings.class, kept), state);
    rig.advance(0.01);
  }

  private String second() {
    rig.advance(1);
    Health health = monitor.health().orElseThrow();
    return health.reason().orElse(Values.code(health.status()));
  }

  private static double[][] samples(int second) {
    return Drives.slice(DRIVE, 500 * second, 500 * second + 500);
  }

  private void publish(int second, double rate) {
    Map<String, double[]> channels = new HashMap<>();
    double[][] samples = samples(second);
    Car.CHANNELS.forEach(name -> channels.put(name, samples[Car.CHANNELS.indexOf(name)]));
    rig.bus()
        .publish(
            "wayguard/track/vehicle/car1/vibration",
            new VibrationMessage(second, rate, channels).toJson());
  }

  private List<String> stream(int... seconds) {
    List<String> outcomes = new ArrayList<>();
    for (int second : seconds) {
      publish(second, 500);
      outcomes.add(second());
    }
    return outcomes;
  }

  private void speed(double value) {
    rig.show(
        new VehicleSignals(
            OptionalDouble.of(value),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty()));
  }

  @Test
  void saysNothingUntilItHasAModel() {
    settings.put("model", "");
    start();
    rig.advance(5);
    assertThat(monitor.watching()).isFalse();
    assertThat(published).isEmpty();
    settings.put("model", "car.json");
    assertThat(second()).isEqualTo("filling");
    assertThat(monitor.watching()).isTrue();
  }

  @Test
  void reportsAFaultOnceASecondAcrossASwap() throws BadInputException {
    start();
    assertThat(stream(8, 9, 10)).containsExactly("filling", "ok", "ok");
    assertThat(published).hasSize(4);
    assertThat(monitor.thresholds(Health.Status.MINOR)).containsOnlyKeys("all", "left", "right");
    swap();
    assertThat(monitor.health().orElseThrow().status()).isEqualTo(Health.Status.OK);
    assertThat(stream(11, 12, 13)).startsWith("ok").endsWith("major");
    assertThat(HealthMessage.parse(published.get(published.size() - 1)).sensor())
        .contains("mount_fl");
  }

  @Test
  void aLostMessageIsNoFaultAndARepeatedOneNoLoss() {
    start();
    assertThat(stream(0, 1, 1, 2, 4, 5))
        .containsExactly("filling", "ok", "ok", "ok", "missing-samples", "ok");
  }

  @Test
  void aMovingVehicleMayStayUnknownOnlySoLongEvenAcrossASwap() {
    settings.put("unknownLimit", 6.0);
    speed(0);
    start();
    assertThat(stream(0, 1)).containsOnly("standstill");
    rig.advance(20);
    assertThat(second()).isEqualTo("no-data");
    speed(10);
    rig.advance(4);
    swap();
    assertThat(second()).isEqualTo("no-data");
    assertThat(second()).isEqualTo(Monitor.TOO_LONG);
    assertThat(monitor.health().orElseThrow().status()).isEqualTo(Health.Status.MAJOR);
    assertThat(stream(2, 3)).endsWith("ok");
  }

  @Test
  void aWrongRateAndALostModelAreNamed() throws IOException {
    start();
    publish(0, 1000);
    rig.advance(3);
    assertThat(second()).isEqualTo("bad-data");
    assertThat(monitor.status(Instant.EPOCH).toString()).contains("the rate is 1000 Hz");
    Files.delete(home.resolve("car.json"));
    assertThat(second()).isEqualTo("no-model");
    assertThatThrownBy(
            () -> new VibrationRule().check(Map.of("model", home.resolve("car.json").toString())))
        .hasMessageContainingAll("vibration.model", "no such file");
    assertThatThrownBy(() -> new VibrationRule().check(Map.of("source", "usb")))
        .hasMessageContaining("mqtt, folder:PATH");
  }

  @Test
  void theSurfaceFollowsThePosition() throws IOException {
    Files.writeString(
        home.resolve("areas.json"),
        """
        {"features":[{"properties":{"surface":"default"},
         "geometry":{"type":"MultiPolygon","coordinates":[[[[12,57],[13,57],[13,58],[12,57]]]]}}]}""");
    settings.put("areas", "areas.json");
    start();
    assertThat(stream(0)).containsExactly("unknown-surface");
    monitor.located(EgoState.of(rig.clock().now(), Motion.of(new Position(57.1, 12.9), 15, 0)));
    assertThat(stream(1, 2)).containsExactly("filling", "filling");
    monitor.located(EgoState.of(rig.clock().now(), Motion.of(new Position(57.1, 12.9), 15, 0)));
    assertThat(stream(3)).containsExactly("ok");
    monitor.located(EgoState.of(rig.clock().now(), Motion.of(new Position(57.9, 12.1), 15, 0)));
    assertThat(stream(4)).containsExactly("unknown-surface");
  }

  private byte[] content(String kind, int second) throws IOException {
    return kind.equals("wav")
        ? Drives.wav(samples(second), 500)
        : Drives.csv(samples(second), second).getBytes(StandardCharsets.UTF_8);
  }

  private String drop(String kind, int second, double share) throws IOException {
    byte[] content = content(kind, second);
    Files.write(
        home.resolve("drop/m" + second + "." + kind),
        Arrays.copyOf(content, (int) (share * content.length)));
    return second();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "wav"})
  void readsAFolderWithHalfWrittenAndMissingFiles(String kind) throws IOException {
    settings.put("source", "folder:drop");
    start();
    assertThat(List.of(drop(kind, 0, 1), drop(kind, 1, 1))).containsExactly("filling", "ok");
    assertThat(List.of(drop(kind, 2, 0.5), drop(kind, 2, 1), drop(kind, 3, 1))).containsOnly("ok");
    assertThat(List.of(drop(kind, 5, 1), drop(kind, 6, 1)))
        .containsExactly("missing-samples", "ok");
    assertThat(List.of(drop(kind, 7, 0.7), drop(kind, 8, 1)))
        .containsExactly("ok", "missing-samples");
    assertThat(List.of(drop(kind, 9, 1), drop(kind, 7, 1))).containsOnly("ok");
    swap();
    assertThat(List.of(drop(kind, 10, 1), drop(kind, 11, 1), drop(kind, 12, 1), drop(kind, 13, 1)))
        .startsWith("ok", "ok")
        .endsWith("major");
  }

  @Test
  void aMissingFileShowsInTheDatesWhereNamesDoNotCount() throws IOException {
    settings.put("source", "folder:drop");
    start();
    List<String> outcomes = new ArrayList<>();
    for (int second : new int[] {0, 1, 3, 4}) {
      Path file =
          Files.write(home.resolve("drop/" + 1000 * second + ".wav"), content("wav", second));
      Files.setLastModifiedTime(file, FileTime.fromMillis(1000L * second + 5000));
      outcomes.add(second());
    }
    assertThat(outcomes).containsExactly("filling", "ok", "missing-samples", "ok");
  }

  @Test
  void readsCanAndNoticesALostFrame() throws Exception {
    StringBuilder text = new StringBuilder();
    for (int c = 0; c < 12; c++) {
      text.append(c % 4 == 0 ? "\nBO_ %d Part%d: 8 Logger\n".formatted(256 + c / 4, c / 4) : "")
          .append(
              " SG_ %s : %d|16@1- (0.01,0) [0|0] \"\" Monitor\n"
                  .formatted(Car.CHANNELS.get(c), c % 4 * 16));
    }
    Dbc dbc;
    try (InputFile file =
        InputFile.open(Files.writeString(home.resolve("rig.dbc"), text), w -> {})) {
      dbc = Dbc.read(file);
    }
    Deque<CanFrame> wire = new ArrayDeque<>();
    rig.connect(
        (CanBus)
            address ->
                new CanPort() {
                  @Override
                  public Optional<CanFrame> read(Duration timeout) {
                    return Optional.ofNullable(wire.poll());
                  }

                  @Override
                  public void write(CanFrame frame) {
                    throw new AssertionError("the monitor only listens");
                  }

                  @Override
                  public void close() {
                    wire.clear();
                  }
                });
    settings.putAll(Map.of("source", "can:can0", "dbc", "rig.dbc"));
    start();
    List<String> outcomes = new ArrayList<>();
    for (int i = 8 * 500; i < 14 * 500; i++) {
      for (DbcMessage message : dbc.messages()) {
        Map<String, Double> values = new HashMap<>();
        int at = i;
        message
            .signals()
            .forEach(
                signal ->
                    values.put(signal.name(), DRIVE[Car.CHANNELS.indexOf(signal.name())][at]));
        // It is joined in the middle of a sample, and one frame is lost later.
        if (message.id() != 256 || (i != 8 * 500 && i != 10 * 500 + 100)) {
          wire.add(message.encode(rig.clock().now().plusMillis(2L * (i % 500)), values));
        }
      }
      if (i % 500 == 499) {
        outcomes.add(second());
      }
    }
    assertThat(outcomes).startsWith("filling", "ok", "missing-samples", "ok").endsWith("major");
  }
}
