package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.itests.RunningStation.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.RollerBench;
import org.wayguard.testsupport.Run;

/**
 * A vehicle, a traffic control and a Mosquitto, each a process, of which one thing after another
 * fails. The time-outs are long, for a machine under load; unit tests hold the defaults exactly.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BrakeIT {
  private static final double TIMEOUT = 1.5;

  /**
   * A machine that stalls for longer still brakes for a cause of its own, and the case is run
   * again.
   */
  private static final int ATTEMPTS = 4;

  @TempDir static Path folder;
  private static Mosquitto broker;
  private static RollerBench bench;
  private static RunningStation control;
  private static RunningStation car;
  private static Path clock;

  private interface Step {
    void take() throws Exception;
  }

  @BeforeAll
  static void start() throws Exception {
    String library =
        Run.of(Prerequisite.tool("faketime"), "-m", "-f", "+0", "printenv", "LD_PRELOAD")
            .lines()
            .get(0);
    clock = Files.writeString(folder.resolve("clock"), "+0");
    broker = new Mosquitto(folder);
    bench = new RollerBench(folder);
    Wayguard.run("pki", "vehicle-key", "car1", "--out", folder.resolve("car1.key")).lines();
    Wayguard.run("pki", "init", folder.resolve("pki")).lines();
    startControl();
    List<String> settings = new ArrayList<>(bench.settings());
    settings.addAll(List.of("mqtt.stationId=car1", "brake.keyFile=" + folder.resolve("car1.key")));
    Stream.of("heartbeatTimeout", "maxAge", "channelTimeout", "positionTimeout")
        .forEach(key -> settings.add("brake." + key + "=" + TIMEOUT));
    // Only this process's time of day is faked.
    List<String> faked =
        List.of(
            "env",
            "LD_PRELOAD=" + library,
            "FAKETIME_TIMESTAMP_FILE=" + clock,
            "FAKETIME_CACHE_DURATION=1",
            "FAKETIME_DONT_FAKE_MONOTONIC=1",
            "FAKETIME_FORCE_MONOTONIC_FIX=0",
            "NO_FAKE_STAT=1");
    car = new RunningStation(faked, folder.resolve("car"), arguments("vehicle", settings));
  }

  private static void startControl() throws IOException {
    control =
        RunningStation.start(
            folder.resolve("control"),
            arguments(
                "traffic-control",
                List.of(
                    "vehicle~car1.keyFile=" + folder.resolve("car1.key"),
                    "track.silence=5",
                    "track.maxAge=2")));
  }

  private static Object[] arguments(String feature, List<String> settings) {
    return Stream.concat(
            Stream.of(
                "--feature",
                feature,
                "--trust",
                folder.resolve("pki"),
                "--set",
                "mqtt.url=" + broker.url()),
            settings.stream().flatMap(setting -> Stream.of("--set", setting)))
        .toArray();
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {car, control, bench, broker}) {
      if (part != null) {
        part.close();
      }
    }
    if (car != null) {
      // What libfaketime leaves of a process that is killed.
      for (String name : List.of("faketime_shm_", "sem.faketime_sem_")) {
        Files.deleteIfExists(Path.of("/dev/shm", name + car.process.pid()));
      }
    }
  }

  @Test
  void brokerKilled() throws Exception {
    endsBraked("heartbeat-lost", broker::close, bench::toldToStop, broker::start);
  }

  @Test
  void trafficControlFrozen() throws Exception {
    endsBraked(
        "heartbeat-lost",
        () -> signal(control, "STOP"),
        bench::toldToStop,
        () -> signal(control, "CONT"));
  }

  /** Last, so that traffic control need not be started again. */
  @Test
  @Order(Integer.MAX_VALUE)
  void trafficControlKilled() throws Exception {
    endsBraked("heartbeat-lost", () -> control.close(), bench::toldToStop, () -> {});
  }

  @Test
  void vehicleFrozen() throws Exception {
    endsBraked(
        "stalled",
        () -> signal(car, "STOP"),
        () -> Math.min(bench.busSilence(), bench.lineSilence()) > TIMEOUT + 0.2,
        () -> signal(car, "CONT"));
  }

  @Test
  void gnssLost() throws Exception {
    endsBraked(
        "position-lost", () -> bench.setFix(false), bench::toldToStop, () -> bench.setFix(true));
  }

  @Test
  void canWriteFailing() throws Exception {
    endsBraked("can-failed", bench::cutBus, () -> true, bench::mendBus);
  }

  @Test
  void wallClockStepped() throws Exception {
    endsBraked("clock-stepped", () -> setClock("-3600"), bench::toldToStop, () -> setClock("+0"));
  }

  @Test
  void operatorsStop() throws Exception {
    endsBraked(
        "operator-stop", () -> car.command("brake", "stop").lines(), bench::toldToStop, () -> {});
  }

  @Test
  void swapsOnlyAtStandstillAndKeepsTheLatch() throws Exception {
    Path jar =
        Files.copy(
            Wayguard.ROOT.resolve("bundles/brake-actuator.jar"), folder.resolve("brake.jar"));
    Wayguard.run("bundle", "sign", jar, "--pki", folder.resolve("pki")).lines();
    until(
        () -> {
          drive();
          return status().get("speed").asDouble() > 1
              && car.command("bundle", "swap", jar).err().contains("only at standstill");
        });
    car.command("brake", "stop").lines();
    until(() -> car.command("bundle", "swap", jar).status() == 0);
    until(() -> latched().containsAll(List.of("start", "operator-stop")));
    drive();
  }

  private static void endsBraked(String cause, Step fail, Callable<Boolean> seen, Step mend)
      throws Exception {
    List<String> latched = List.of();
    for (int attempt = 0; attempt < ATTEMPTS && !latched.contains(cause); attempt++) {
      drive();
      fail.take();
      try {
        until(() -> seen.call() && bench.lineSilence() > 0.3);
      } finally {
        mend.take();
      }
      until(bench::toldToStop);
      latched = latched();
    }
    assertThat(latched).as(car::log).contains(cause);
  }

  /** Arms it, and waits until both channels let the vehicle go. */
  private static void drive() throws IOException {
    if (!control.process.isAlive()) {
      startControl();
    }
    Awaitility.await()
        .pollDelay(Duration.ZERO)
        .atMost(RunningStation.PATIENCE)
        .untilAsserted(
            () -> {
              Run arming = car.command("brake", "arm");
              assertThat(arming.status()).as(arming.err()).isZero();
              assertThat(bench.toldToStop()).isFalse();
              assertThat(bench.lineSilence()).isLessThan(0.2);
            });
  }

  private static JsonNode status() {
    return car.rows("brake", "status").get(0);
  }

  private static List<String> latched() {
    return status().get("latched").valueStream().map(JsonNode::asText).toList();
  }

  private static void setClock(String offset) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("next"), offset), clock, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void signal(RunningStation station, String name) {
    Run.of("sh", "-c", "kill -" + name + " " + station.process.pid()).lines();
  }
}
