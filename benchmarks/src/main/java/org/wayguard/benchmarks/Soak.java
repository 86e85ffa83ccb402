package org.wayguard.benchmarks;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.JsonObject;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.RollerBench;
import org.wayguard.testsupport.Run;

/**
 * A real {@code lab} station with everything at work, whose bundles are swapped in laps while all
 * change their pseudonyms. Its argument is the number of minutes.
 */
public final class Soak {
  private static final int CARS = 10;
  private static final int HERTZ = 5;
  private static final int PSEUDONYM_SECONDS = 20;
  private static final long REST_MILLIS = 5000;
  private static final int ATTEMPTS = 30;

  /** A full collection of the station's heap, or a busy machine, is to stop and undo nothing. */
  private static final List<String> PATIENT =
      List.of(
          "brake.heartbeatTimeout=5",
          "brake.maxAge=5",
          "brake.channelTimeout=5",
          "brake.positionTimeout=5",
          "track.silence=5",
          "station.timeBudget=60",
          "deployer.timeBudget=60",
          "deployer.startTimeout=120");

  private final StationProcess station;
  private final long start = System.nanoTime();
  private int swaps;
  private int releases;

  private Soak(StationProcess station) {
    this.station = station;
  }

  public static void main(String[] arguments) throws Exception {
    List<String> names = new ArrayList<>(SignedBundles.JUDGING);
    names.addAll(List.of("surroundings", "fault-monitor", "traffic-control", "brake-actuator"));
    SignedBundles bundles = SignedBundles.of(names);
    VibrationLogger logger = new VibrationLogger();
    TestAuthority authority = Motorway.authority(Instant.now());
    Path folder = Bench.scratch().toAbsolutePath();
    String key = "5a".repeat(32);
    try (Mosquitto broker = new Mosquitto(folder);
        RollerBench bench = new RollerBench(folder);
        DatagramSocket air = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      List<String> settings =
          new ArrayList<>(
              List.of(
                  "mqtt.url=" + broker.url(),
                  "mqtt.stationId=car1",
                  "brake.key=" + key,
                  "vehicle~car1.key=" + key,
                  "link.udp.listen=127.0.0.1:0",
                  "link.udp.send=127.0.0.1:" + air.getLocalPort(),
                  "messaging.tickets=" + bundles.pki(),
                  "messaging.pseudonymLifetime=" + PSEUDONYM_SECONDS,
                  "recorder.fileSeconds=60",
                  "deployer.probationTime=1",
                  "deployer.probationFrames=10"));
      Stream.of(PATIENT, bench.settings(), logger.settings()).forEach(settings::addAll);
      Path trust = Motorway.writeTrust(Bench.scratch(), authority);
      try (StationProcess station =
          new StationProcess(folder.resolve("home"), "lab", settings, bundles.pki(), trust)) {
        air.connect(station.udp());
        Position centre = new Position(RollerBench.LATITUDE, RollerBench.LONGITUDE);
        RingRoad road = new RingRoad(centre, Instant.now(), CARS, PSEUDONYM_SECONDS, authority);
        Thread traffic = new Thread(() -> drive(road, air, logger), "traffic");
        traffic.setDaemon(true);
        traffic.start();
        new Soak(station).run(bundles.jars(), Bench.argument(arguments, 0, 30));
      }
    }
  }

  private static void drive(RingRoad road, DatagramSocket air, VibrationLogger logger) {
    try {
      for (long tick = 0; !air.isClosed(); tick++) {
        for (Frame frame :
            road.frames(Seconds.between(road.timeOf(0), Instant.now()), tick % HERTZ == 0)) {
          air.send(new DatagramPacket(frame.bytes().toArray(), frame.bytes().length()));
        }
        if (tick % HERTZ == 0) {
          logger.drop();
        }
        long period = TimeUnit.SECONDS.toNanos(1) / HERTZ;
        LockSupport.parkNanos(period - Math.floorMod(System.nanoTime(), period));
      }
    } catch (IOException e) {
      System.err.println("the traffic has ended: " + e);
    }
  }

  private void run(List<Path> jars, int minutes) throws Exception {
    System.out.println("minute  swaps  judged  tracks  certificates  " + Holdings.HEADER);
    while (minute() < minutes) {
      for (Path jar : jars) {
        swap(jar);
      }
      JsonObject status = station.status();
      System.out.printf(
          Locale.ROOT,
          "%6.1f  %5d  %6.0f  %6.0f  %12.0f  %s%n",
          minute(),
          swaps,
          status.number("judged").orElseThrow(),
          status.number("tracks").orElseThrow(),
          status.number("certificates").orElseThrow(),
          Holdings.of(station.pid()).row());
    }
    System.out.printf(Locale.ROOT, "%nThe brake was released %d times.%n", releases);
    System.out.print(station.ask("status", "--format=jsonl").out());
  }

  /** The brake takes a swap only at a standstill, so the car stops for each and then drives on. */
  private void swap(Path jar) throws IOException, InterruptedException {
    station.ask("brake", "stop").lines();
    for (int attempt = 1; ; attempt++) {
      Run swap = station.ask("bundle", "swap", jar.toString());
      if (swap.status() == 0) {
        break;
      } else if (attempt == ATTEMPTS) {
        throw new IllegalStateException(swap.err());
      }
      Thread.sleep(1000);
    }
    swaps++;
    Thread.sleep(REST_MILLIS / 2);
    releases += station.command("brake", "arm") ? 1 : 0;
    Thread.sleep(REST_MILLIS / 2);
  }

  private double minute() {
    return (System.nanoTime() - start) / 60e9;
  }
}
