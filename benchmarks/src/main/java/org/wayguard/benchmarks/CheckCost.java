package org.wayguard.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.message.Cam;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.station.TraceRow;
import org.wayguard.testsupport.Radio;

/**
 * All checks together, against one signature check: the CPU time that the deciding thread takes for
 * a decoded, honest CAM, less what it takes without any stage.
 */
public final class CheckCost {
  private static final int SECONDS = 20;

  private CheckCost() {}

  /** Takes the number of replays; the first half is the warm-up. */
  public static void main(String[] arguments) throws Exception {
    int rounds = Bench.argument(arguments, 0, 20);
    double openssl = Yardstick.verifications();
    EmbeddedStation station = new EmbeddedStation("verifier", Bench.scratch());
    Parts parts = station.service(Parts.class);
    double signature =
        1e6 / SignatureRates.rate(station, parts.require(SecurityDaemon.class), "nistP256", 2);
    List<Arrival> traffic = traffic();
    List<String> stages = parts.stages();
    double whole = warmCost(station.service(Station.class), traffic, rounds);
    for (String stage : stages) {
      if (parts.stages().contains(stage)) {
        parts.leaveOut(stage);
      }
    }
    double checks = whole - warmCost(station.service(Station.class), traffic, rounds);
    Bench.row(
        "All " + stages.size() + " checks, of one signature check",
        "< 0.1",
        "%.3f (%.2f us against %.1f us; %.3f with the keeping of tracks; OpenSSL %.0f/s)",
        checks / signature,
        checks,
        signature,
        whole / signature,
        openssl);
    System.exit(0);
  }

  private static List<Arrival> traffic() {
    Motorway road = new Motorway(ReplayRate.SENDERS, Radio.START);
    List<Arrival> traffic = new ArrayList<>();
    for (int i = 0; i < road.senders() * Motorway.HERTZ * SECONDS; i++) {
      Cam cam = road.cam(i);
      Instant time = cam.time().orElseThrow();
      if (i % road.senders() == 0) {
        traffic.add(road.ego(time));
      }
      traffic.add(TraceRow.of(time, cam));
    }
    return traffic;
  }

  private static double warmCost(Station station, List<Arrival> traffic, int rounds)
      throws BadInputException {
    List<Double> costs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      costs.add(cost(station, traffic));
    }
    return Laps.median(costs.subList(rounds / 2, rounds));
  }

  /** Microseconds for a CAM. */
  private static double cost(Station station, List<Arrival> traffic) throws BadInputException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Replay replay = station.replay(ReplayOptions.DEFAULT.withTrustedClock(), any -> {})) {
      traffic.forEach(replay::accept);
      replay.flush();
      Thread deciding =
          Thread.getAllStackTraces().keySet().stream()
              .filter(one -> one.getName().equals("wayguard-replay") && !before.contains(one))
              .findFirst()
              .orElseThrow();
      long nanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(deciding.getId());
      return nanos / 1e3 / requireNonNull(replay.counters().get("judged"));
    }
  }
}
