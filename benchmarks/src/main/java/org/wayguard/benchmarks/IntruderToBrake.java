package org.wayguard.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.RollerBench;
import org.wayguard.testsupport.Run;

/**
 * The time from a sensor's report of an intruder to the brake frame, through a Mosquitto, a traffic
 * control and a vehicle, each a process of its own. Its argument is the number of stops.
 */
public final class IntruderToBrake {
  private static final int WARM_UP = 20;
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);

  /** It reaches the vehicle's front, so it is in the zone at any speed. */
  private static final String INTRUDER = "{\"x\":2,\"y\":0,\"radius\":2.5}";

  private final Random phases = new Random(1);
  private final RollerBench bench;
  private final StationProcess car;
  private final Writer sensor;

  private IntruderToBrake(RollerBench bench, StationProcess car, Writer sensor) {
    this.bench = bench;
    this.car = car;
    this.sensor = sensor;
  }

  public static void main(String[] arguments) throws Exception {
    int stops = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    Path folder = Files.createTempDirectory("intruder");
    byte[] secret = new byte[32];
    new Random(1).nextBytes(secret);
    String key = Bytes.of(secret).toHex();
    try (Mosquitto broker = new Mosquitto(folder);
        RollerBench bench = new RollerBench(folder)) {
      String url = "mqtt.url=" + broker.url();
      List<String> settings =
          new ArrayList<>(List.of(url, "mqtt.stationId=car1", "brake.key=" + key));
      settings.addAll(bench.settings());
      // Time-outs that are far off cannot bring the frame sooner than the command does.
      Stream.of("heartbeatTimeout", "maxAge", "channelTimeout", "positionTimeout")
          .forEach(name -> settings.add("brake." + name + "=5"));
      Process publisher =
          new ProcessBuilder(
                  "mosquitto_pub",
                  "--nodelay",
                  "-l",
                  "-h",
                  "127.0.0.1",
                  "-p",
                  "" + broker.port(),
                  "-t",
                  "wayguard/track/sensor/mast/objects")
              .start();
      try (StationProcess control =
              new StationProcess(
                  folder.resolve("control"),
                  "traffic-control",
                  List.of(url, "vehicle~car1.key=" + key, "track.silence=5"));
          StationProcess car = new StationProcess(folder.resolve("car"), "vehicle", settings)) {
        new IntruderToBrake(bench, car, publisher.outputWriter()).measure(stops, control);
      } finally {
        publisher.destroyForcibly();
      }
    } finally {
      Run.of("rm", "-r", folder.toString());
    }
  }

  private void measure(int stops, StationProcess control) throws Exception {
    double first = stop();
    for (int i = 1; i < WARM_UP; i++) {
      stop();
    }
    double[] millis = new double[stops];
    for (int i = 0; i < stops; i++) {
      millis[i] = stop();
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "report to brake frame, %d stops: median %.2f ms, p99 %.2f ms, longest %.2f ms; the very first %.2f ms%n",
        stops,
        millis[stops / 2],
        millis[(int) Math.ceil(stops * 0.99) - 1],
        millis[stops - 1],
        first);
    System.out.printf(
        Locale.ROOT,
        "CPU time, with their starts: vehicle %.1f s, traffic control %.1f s%n",
        car.cpuSeconds(),
        control.cpuSeconds());
  }

  /** Clears the track, arms the brake, and gives the milliseconds of one stop. */
  private double stop() throws Exception {
    report("");
    until(() -> car.command("brake", "arm"));
    until(() -> !bench.toldToStop());
    // The report must not keep step with the 10 ms cycles.
    LockSupport.parkNanos(phases.nextLong(5_000_000, 15_000_000));
    long sent = report(INTRUDER);
    until(bench::toldToStop);
    return (bench.stopBegan() - sent) / 1e6;
  }

  private long report(String objects) throws IOException {
    String line =
        String.format(
            Locale.ROOT,
            "{\"time\":%.6f,\"latitude\":%s,\"longitude\":%s,\"heading\":0,\"objects\":[%s]}\n",
            Seconds.sinceEpoch(Instant.now()),
            RollerBench.LATITUDE,
            RollerBench.LONGITUDE,
            objects);
    long sent = System.nanoTime();
    sensor.write(line);
    sensor.flush();
    return sent;
  }

  private static void until(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    do {
      if (System.nanoTime() - start > PATIENCE) {
        throw new TimeoutException("the vehicle did not follow");
      }
      LockSupport.parkNanos(10_000_000);
    } while (!condition.call());
  }
}
