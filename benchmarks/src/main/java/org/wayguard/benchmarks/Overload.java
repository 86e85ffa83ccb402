package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.channels.DatagramChannel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.JsonObject;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.RollerBench;
import org.wayguard.trafficfiles.RecordingName;
import org.wayguard.trafficfiles.TrafficFile;

/**
 * A real vehicle station, its brake released by a real traffic control, hears a full channel of
 * neighbours and then nine times as many frames of each {@link Flood} too. Its arguments are the
 * seconds of each flood, and the number of neighbours.
 */
public final class Overload {
  private static final int COLD_SECONDS = 6;
  private static final Position CENTRE = new Position(RollerBench.LATITUDE, RollerBench.LONGITUDE);
  private static final List<String> CAUSES =
      List.of("socket", "full", "stranger", "overdrawn", "neighbour");

  /** Some seconds of the broadcast. */
  private record Phase(Optional<Flood> flood, int from, int to) {}

  /**
   * How a phase went.
   *
   * @param gap the most seconds between two brake frames
   */
  private record Outcome(Phase phase, double rate, double gap, JsonObject status) {}

  private Overload() {}

  public static void main(String[] arguments) throws Exception {
    int seconds = Bench.argument(arguments, 0, 4);
    int cars = Bench.argument(arguments, 1, FullChannel.SENDERS);
    List<Phase> phases = new ArrayList<>(List.of(new Phase(Optional.empty(), 0, COLD_SECONDS)));
    int end = COLD_SECONDS;
    for (Flood flood : Flood.all(CENTRE)) {
      phases.add(new Phase(Optional.of(flood), end, end + seconds));
      end += seconds;
    }
    TestAuthority authority = Motorway.authority(Instant.now());
    Path trust = Motorway.writeTrust(Bench.scratch(), authority);
    Path folder = Bench.scratch().toAbsolutePath();
    Path home = folder.resolve("car");
    String key = "5a".repeat(32);
    try (Mosquitto broker = new Mosquitto(folder);
        RollerBench bench = new RollerBench(folder)) {
      String url = "mqtt.url=" + broker.url();
      List<String> settings = new ArrayList<>(bench.settings());
      settings.addAll(
          List.of(url, "mqtt.stationId=car1", "brake.key=" + key, "link.udp.listen=127.0.0.1:0"));
      try (StationProcess control =
              new StationProcess(
                  folder.resolve("control"),
                  "traffic-control",
                  List.of(url, "vehicle~car1.key=" + key));
          StationProcess car = new StationProcess(home, "vehicle", settings, trust)) {
        Broadcast broadcast = new Broadcast(CENTRE, authority, cars, end);
        List<Outcome> outcomes = run(phases, broadcast, car, bench);
        Holdings holdings = Holdings.of(car.pid());
        double cpu = car.cpuSeconds();
        car.stop();
        print(outcomes, broadcast, unjudged(broadcast.frames(0, end), home));
        System.out.printf(
            Locale.ROOT,
            "%nAfterwards %.0f MB of the 128 MB heap were live, and %.0f MB resident.%n"
                + "CPU time: vehicle %.0f s, traffic control %.0f s.%n",
            holdings.heap(),
            holdings.resident(),
            cpu,
            control.cpuSeconds());
      }
    }
  }

  private static List<Outcome> run(
      List<Phase> phases, Broadcast broadcast, StationProcess car, RollerBench bench)
      throws Exception {
    ExecutorService sender = Executors.newSingleThreadExecutor();
    try (DatagramChannel air = DatagramChannel.open().connect(car.udp())) {
      List<Future<Double>> rates =
          phases.stream()
              .map(
                  phase ->
                      sender.submit(
                          () -> broadcast.send(air, phase.from(), phase.to(), phase.flood())))
              .toList();
      // The first run of a command loads its classes, which is no part of the measurement.
      car.status();
      car.ask("brake", "status");
      broadcast.awaitSecond(0);
      bench.takeLongestGap();
      List<Outcome> outcomes = new ArrayList<>();
      for (int i = 0; i < phases.size(); i++) {
        if (bench.toldToStop()) {
          car.ask("brake", "arm");
        }
        double rate = rates.get(i).get();
        outcomes.add(new Outcome(phases.get(i), rate, bench.takeLongestGap(), car.status()));
      }
      return outcomes;
    } finally {
      sender.shutdownNow();
    }
  }

  /**
   * Those of the frames that are not in the station's recordings, which hold all that it judged.
   */
  private static Set<Bytes> unjudged(List<Frame> frames, Path home)
      throws IOException, BadInputException {
    Set<Bytes> missing =
        frames.stream().map(Frame::bytes).collect(Collectors.toCollection(HashSet::new));
    Consumer<String> warnings = System.err::println;
    for (RecordingName name : RecordingName.list(home.resolve(RecordingName.FOLDER))) {
      try (InputFile file = InputFile.open(name.path(), warnings)) {
        TrafficFile recording = TrafficFile.open(file);
        for (Optional<Arrival> next = recording.next(); next.isPresent(); next = recording.next()) {
          if (next.get() instanceof Frame frame) {
            missing.remove(frame.bytes());
          }
        }
      }
    }
    return missing;
  }

  private static void print(List<Outcome> outcomes, Broadcast broadcast, Set<Bytes> unjudged)
      throws BadInputException {
    System.out.printf(
        Locale.ROOT,
        "%-20s %7s %7s %10s %s %8s  %s%n",
        "flood",
        "sent/s",
        "judged",
        "neighbours",
        columns(CAUSES),
        "gap ms",
        "brake");
    Map<String, Long> before = new HashMap<>();
    for (Outcome outcome : outcomes) {
      JsonObject shed = outcome.status().object("shed").orElseThrow();
      List<Long> causes = new ArrayList<>();
      for (String cause : CAUSES) {
        causes.add(rise(shed, cause, before));
      }
      JsonObject brake = outcome.status().object("brake").orElseThrow();
      List<Frame> honest = broadcast.frames(outcome.phase().from(), outcome.phase().to());
      System.out.printf(
          Locale.ROOT,
          "%-20s %7.0f %7d %8.1f %% %s %8.0f  %s %s%n",
          outcome.phase().flood().map(Flood::name).orElse("none, a cold start"),
          outcome.rate(),
          rise(outcome.status(), "judged", before),
          100.0
              * honest.stream().filter(frame -> !unjudged.contains(frame.bytes())).count()
              / honest.size(),
          columns(causes),
          1e3 * outcome.gap(),
          brake.text("state").orElseThrow(),
          String.join(",", brake.texts("reasons")));
    }
  }

  /** How much a total has grown since it was last asked for. */
  private static long rise(JsonObject totals, String name, Map<String, Long> before)
      throws BadInputException {
    long total = totals.whole(name, 0, Long.MAX_VALUE).orElseThrow();
    return total - Objects.requireNonNullElse(before.put(name, total), 0L);
  }

  private static String columns(List<?> values) {
    return values.stream()
        .map(value -> String.format("%9s", value))
        .collect(Collectors.joining(" "));
  }
}
