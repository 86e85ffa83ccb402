package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Real stations and real brokers, with mosquitto_pub for the vehicles. */
class TrafficControlIT {
  private static final String TRACK = "wayguard/track/";
  private static final String COMMANDS = TRACK + "vehicle/+/drivingAllowed";
  private static final Position ORIGIN = new Position(57.78, 12.77);

  @TempDir Path folder;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final List<Process> publishers = new ArrayList<>();

  @AfterEach
  void stopReporting() {
    timer.shutdownNow();
    publishers.forEach(Process::destroyForcibly);
  }

  @Test
  void twoInstancesShareAGroundOverBridgedBrokers() throws IOException {
    try (Mosquitto south = new Mosquitto(folder);
        Mosquitto north =
            new Mosquitto(
                folder,
                "connection south",
                "address 127.0.0.1:" + south.port(),
                "topic " + TRACK + "vehicle/+/state both 0",
                "topic " + TRACK + "vehicle/+/health both 0",
                "topic " + TRACK + "tracker/+ both 0",
                "topic " + TRACK + "sensor/+/objects both 0");
        RunningStation first = start("north", north);
        RunningStation second = start("south", south);
        MqttPeer.Subscriber inNorth = new MqttPeer(north.url()).subscribe(COMMANDS);
        MqttPeer.Subscriber inSouth = new MqttPeer(south.url()).subscribe(COMMANDS)) {
      AtomicInteger southCar = new AtomicInteger(-500);
      AtomicInteger tracker = new AtomicInteger(900);
      report(north, "vehicle/north-1/state", new AtomicInteger(0), 10);
      report(south, "vehicle/south-1/state", southCar, 0);
      report(south, "tracker/7", tracker, 0);
      expect(inNorth);
      expect(inSouth);

      // From 10 m/s the zone is 11.6 m long.
      southCar.set(14);
      expect(inNorth, "object-in-zone");
      southCar.set(-500);
      expect(inNorth);
      tracker.set(12);
      expect(inNorth, "object-in-zone");
      expect(inSouth);
      tracker.set(900);

      operate(first, inNorth);
      second.command("track", "stop").lines();
      expect(inSouth, "operator-stop");
      expect(inNorth);

      assertThat(inNorth.heard()).allMatch(heard -> heard.topic().contains("/north-1/"));
      assertThat(inSouth.heard()).allMatch(heard -> heard.topic().contains("/south-1/"));
      assertThat(
              inNorth.heard().stream()
                  .map(heard -> Wayguard.json(heard.payload()).get("sequence").asLong())
                  .toList())
          .isSorted()
          .doesNotHaveDuplicates();
      assertThat(first.stop()).isZero();
      assertThat(first.log() + second.log()).doesNotContain("Exception", "SEVERE");
    }
  }

  /** Settings and commands, for the vehicle north-1 at the origin. */
  private void operate(RunningStation station, MqttPeer.Subscriber commands) throws IOException {
    Files.writeString(
        folder.resolve("north/pit.geojson"),
        """
        {"type":"Polygon","coordinates":[[[12.76,57.77],[12.78,57.77],[12.78,57.79],[12.76,57.79],[12.76,57.77]]]}
        """);
    String key = "wgk1-" + "5a".repeat(32);
    station
        .command(
            "config",
            "set",
            "geofence~pit.kind=speed-limit",
            "geofence~pit.file=pit.geojson",
            "vehicle~north-1.key=" + key)
        .lines();
    assertThat(expect(commands, "speed-limit").get("mac").asText()).matches("[0-9a-f]{64}");
    station.command("config", "set", "geofence~pit.speedLimit=11").lines();
    expect(commands);

    Run refused = station.command("config", "set", "vehicle~north-1.key=sesame");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("vehicle~north-1.key").doesNotContain("sesame");

    station.command("track", "stop", "north-1").lines();
    expect(commands, "operator-stop");
    JsonNode row = station.rows("track", "status", "north-1").get(0);
    assertThat(row.get("reasons").toString()).contains("operator-stop");
    station.command("track", "resume").lines();
  }

  private RunningStation start(String name, Mosquitto broker) throws IOException {
    return RunningStation.start(
        folder.resolve(name),
        "--feature",
        "traffic-control",
        "--set",
        "mqtt.url=" + broker.url(),
        "--set",
        "track.vehicles=" + name + "-*");
  }

  /** Publishes at 20 Hz something that faces north, some metres north of the origin. */
  private void report(Mosquitto broker, String topic, AtomicInteger north, double speed)
      throws IOException {
    Process publisher =
        new ProcessBuilder(
                Prerequisite.tool("mosquitto_pub"),
                "-h",
                "127.0.0.1",
                "-p",
                String.valueOf(broker.port()),
                "-l",
                "-t",
                TRACK + topic)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    publishers.add(publisher);
    PrintStream lines = new PrintStream(publisher.getOutputStream(), true, StandardCharsets.UTF_8);
    Runnable once =
        () ->
            lines.println(
                String.format(
                    Locale.ROOT,
                    "{\"time\":%.6f,\"latitude\":%.8f,\"longitude\":12.77,\"speed\":%s,\"heading\":0}",
                    Seconds.sinceEpoch(Instant.now()),
                    ORIGIN.plus(new Displacement(0, north.get())).latitude(),
                    speed));
    assertThat(timer.scheduleAtFixedRate(once, 0, 50, TimeUnit.MILLISECONDS).isCancelled())
        .isFalse();
  }

  /** Waits for a new command with just these reasons. */
  private static JsonNode expect(MqttPeer.Subscriber commands, String... reasons) {
    String wanted =
        Stream.of(reasons)
            .map(code -> '"' + code + '"')
            .collect(Collectors.joining(",", "\"reasons\":[", "]"));
    int before = commands.heard().size();
    Supplier<Optional<String>> found =
        () ->
            commands.heard().stream()
                .skip(before)
                .map(MqttPeer.Heard::payload)
                .filter(text -> text.contains(wanted))
                .findFirst();
    RunningStation.until(() -> found.get().isPresent());
    JsonNode command = Wayguard.json(found.get().orElseThrow());
    assertThat(command.get("drivingAllowed").asBoolean()).isEqualTo(reasons.length == 0);
    return command;
  }
}
