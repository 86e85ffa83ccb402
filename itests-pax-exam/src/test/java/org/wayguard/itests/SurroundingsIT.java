package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Lidar scans through the real program: {@code detect}, and a traffic-control station. */
class SurroundingsIT {
  private static final String TRACK = "wayguard/track/";
  private static final Position MAST = new Position(57.78, 12.77);

  @TempDir Path folder;

  @Test
  void detectFindsThePedestrianOfARealScanAndRefusesACutOne() throws IOException {
    Path scan = Prerequisite.data("lidar/kitti_000000_velodyne.bin");
    Path report = folder.resolve("scan.html");
    List<JsonNode> objects = Wayguard.rows("detect", scan, "--report", report);
    assertThat(objects)
        .allMatch(object -> object.get("polygon").size() >= 3)
        .anyMatch(
            object ->
                Math.hypot(object.get("x").asDouble() - 8.73, object.get("y").asDouble() + 1.86)
                    < 0.2);
    assertThat(Files.readString(report)).contains("<svg", "<polygon");

    Run cut =
        Run.of(Wayguard.command("detect", "-"), Arrays.copyOf(Files.readAllBytes(scan), 100_001));
    assertThat(cut.status()).isEqualTo(2);
    assertThat(cut.out()).isEmpty();
    assertThat(cut.err()).contains("standard input: is truncated").hasLineCount(1);
  }

  /** The mast looks north at a car that comes towards it, 20 m away. */
  @Test
  void aVehicleIsStoppedForAPersonAndForABlindLidarButNotForItsOwnEcho() throws Exception {
    Path clear = Files.write(folder.resolve("clear.bin"), scan(false));
    Path crossed = Files.write(folder.resolve("crossed.bin"), scan(true));
    // As large as a real scan, so that its refusal also shows that such a message comes through.
    Path cut = Files.write(folder.resolve("cut.bin"), Arrays.copyOf(scan(false), 2_000_001));
    AtomicReference<Path> shown = new AtomicReference<>(clear);
    ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
    try (RunningStation station =
        RunningStation.start(
            folder.resolve("home"),
            "--feature",
            "traffic-control",
            "--set",
            "track.requiredSensors=mast",
            "--set",
            "track.sensorTimeout=2",
            "--set",
            "track.maxAge=2",
            "--set",
            "track.silence=3",
            "--set",
            "sensor~mast.latitude=" + MAST.latitude(),
            "--set",
            "sensor~mast.longitude=" + MAST.longitude())) {
      MqttPeer peer = new MqttPeer(station.ready("mqtt"));
      URI broker = URI.create(station.ready("mqtt"));
      Process vehicle = publisher(broker, "vehicle/car/state", "-l").start();
      try (MqttPeer.Subscriber commands = peer.subscribe(TRACK + "vehicle/car/drivingAllowed");
          PrintWriter states = new PrintWriter(vehicle.outputWriter(StandardCharsets.UTF_8))) {
        repeat(
            timer,
            () -> {
              states.println(state());
              states.flush();
            });
        repeat(
            timer,
            () ->
                Run.of(
                    publisher(broker, "sensor/mast/raw", "-f", shown.get().toString()),
                    new byte[0]));
        expect(commands, "\"reasons\":[]");
        shown.set(crossed);
        expect(commands, "object-in-zone");
        shown.set(clear);
        expect(commands, "\"reasons\":[]");
        shown.set(cut);
        expect(commands, "sensor-silent");
        RunningStation.until(() -> station.status().toString().contains("bytes of point 125001"));
      } finally {
        timer.shutdown();
        vehicle.destroyForcibly();
        assertThat(timer.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
      }
      assertThat(station.stop()).isZero();
      assertThat(station.log()).doesNotContain("Exception", "SEVERE");
    }
  }

  private static void repeat(ScheduledExecutorService timer, Runnable work) {
    Future<?> unused = timer.scheduleWithFixedDelay(work, 0, 80, TimeUnit.MILLISECONDS);
  }

  private static ProcessBuilder publisher(URI broker, String topic, String... more) {
    ProcessBuilder program =
        new ProcessBuilder(
            Prerequisite.tool("mosquitto_pub"),
            "-L",
            "mqtt://" + broker.getAuthority() + "/" + TRACK + topic);
    program.command().addAll(List.of(more));
    return program;
  }

  private static String state() {
    Position front = MAST.plus(new Displacement(0, 20));
    return String.format(
        Locale.ROOT,
        "{\"time\":%.3f,\"latitude\":%.8f,\"longitude\":%.8f,\"speed\":5,\"heading\":180}",
        Seconds.sinceEpoch(Instant.now()),
        front.latitude(),
        front.longitude());
  }

  /** Ground, the car's front, and perhaps a person 2 m before it. */
  private static byte[] scan(boolean person) {
    ByteBuffer points = ByteBuffer.allocate(16 * 3000).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 400; i++) {
      float z = -1.7f + i % 20 * 0.06f;
      float across = (float) Math.floor(i / 20.0) / 19 - 0.5f;
      points.putFloat(20).putFloat(1.8f * across).putFloat(z).putFloat(0);
      if (person) {
        points.putFloat(18).putFloat(0.5f * across).putFloat(z).putFloat(0);
      }
    }
    Random random = new Random(1);
    while (points.hasRemaining()) {
      points
          .putFloat(2 + 23 * random.nextFloat())
          .putFloat(10 * random.nextFloat() - 5)
          .putFloat(-2)
          .putFloat(0);
    }
    return points.array();
  }

  /** Waits for a new command that has this text. */
  private static void expect(MqttPeer.Subscriber commands, String text) {
    int before = commands.heard().size();
    RunningStation.until(
        () ->
            commands.heard().stream()
                .skip(before)
                .anyMatch(heard -> heard.payload().contains(text)));
  }
}
