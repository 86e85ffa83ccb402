package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Radio;

/**
 * A vehicle's checks and applications through 24 hours of a {@link RingRoad}, as fast as they go,
 * while their bundles are swapped. The day holds a wrap of GeoNetworking's timestamp, and a
 * midnight with a made-up leap second. Its arguments are the number of cars and their CAMs a
 * second.
 */
public final class SimulatedDay {
  private static final Instant ITS_EPOCH = Instant.parse("2004-01-01T00:00:00Z");

  /** ITS milliseconds at which 32 bits of them wrap, early on 16 June 2026. */
  private static final long WRAP = 165L << 32;

  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;
  private static final int LAP = 3 * HOUR;
  private static final int PSEUDONYM_SECONDS = 60;

  /** Seconds either side of a moment that count as near it. */
  private static final double NEAR = 20;

  private final RingRoad road;
  private final Map<String, Instant> moments;
  private final Map<String, Map<String, Long>> verdicts = new TreeMap<>();
  private long bulletins;

  private SimulatedDay(RingRoad road, Map<String, Instant> moments) {
    this.road = road;
    this.moments = moments;
  }

  public static void main(String[] arguments) throws Exception {
    Instant midnight = ITS_EPOCH.plusMillis(WRAP).truncatedTo(ChronoUnit.DAYS);
    // The table is read once, so this must come before any use of ITS time.
    System.setProperty(
        "wayguard.leapSeconds", LocalDate.ofInstant(midnight, ZoneOffset.UTC).toString());

    Instant start = midnight.minusSeconds(DAY / 2);
    TestAuthority authority = Motorway.authority(start);
    RingRoad road =
        new RingRoad(
            Radio.ORIGIN, start, Bench.argument(arguments, 0, 3), PSEUDONYM_SECONDS, authority);
    new SimulatedDay(
            road,
            Map.of(
                "near the leap second",
                midnight,
                "near the wrap of 2^32 ms",
                ItsTime.ofMillis(WRAP)))
        .run(authority, Bench.argument(arguments, 1, 1));
    System.exit(0);
  }

  private void run(TestAuthority authority, int hertz) throws Exception {
    SignedBundles bundles = SignedBundles.of(SignedBundles.JUDGING);
    Path scratch = Bench.scratch();
    Path home = scratch.resolve("home");
    EmbeddedStation station = new EmbeddedStation("vehicle", scratch);
    // The running station hears nothing. It is there for its deployer, whose swaps a replay
    // follows.
    station.run(
        "run",
        "--feature=vehicle",
        "--home=" + home,
        "--trust=" + bundles.pki(),
        "--set=station.maxCertificates=256",
        "--set=station.timeBudget=60",
        "--set=deployer.timeBudget=60",
        "--set=deployer.probationTime=0",
        "--set=deployer.probationFrames=0");
    ReplayOptions options = ReplayOptions.DEFAULT.withTrust(authority.trust()).withTrustedClock();
    System.out.println("hour  swaps  pseudonyms  judged  bulletins  failures  " + Holdings.HEADER);
    try (Replay replay =
        station.service(Station.class).replay(options, this::count, any -> bulletins++)) {
      int swaps = 0;
      int between = LAP / (bundles.jars().size() + 1);
      for (int second = 0; second < DAY; second++) {
        for (int tick = 0; tick < hertz; tick++) {
          double now = second + (double) tick / hertz;
          replay.accept(road.ego(now));
          road.frames(now, tick == 0).forEach(replay::accept);
        }
        if ((second + 1) % LAP == 0) {
          replay.flush();
          printLap((second + 1) / HOUR, swaps, replay.counters());
        } else if ((second + 1) % between == 0) {
          replay.flush();
          station.command(
              "bundle",
              "swap",
              bundles.jars().get(swaps++ % bundles.jars().size()),
              "--home",
              home);
        }
      }
    }
    System.out.println();
    verdicts.forEach((whose, counts) -> System.out.println(whose + ": " + counts));
  }

  private void printLap(int hour, int swaps, Map<String, Long> counters) throws IOException {
    System.out.printf(
        Locale.ROOT,
        "%4d  %5d  %10d  %6d  %9d  %8d  %s%n",
        hour,
        swaps,
        road.pseudonyms(),
        counters.get("judged"),
        bulletins,
        counters.get("partFailures"),
        Holdings.of(ProcessHandle.current().pid()).row());
  }

  private void count(Judgement judgement) {
    String when =
        moments.entrySet().stream()
            .filter(moment -> Math.abs(Seconds.between(moment.getValue(), judgement.time())) < NEAR)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("otherwise");
    Verdict verdict = judgement.verdict().orElseThrow();
    String outcome =
        judgement.authentication().trusted()
            ? verdict.name().toLowerCase(Locale.ROOT)
            : "untrusted";
    boolean honest = road.isHonest(judgement.message().orElseThrow().station());
    if (honest && verdict == Verdict.ERRONEOUS) {
      outcome += " " + judgement.reasons().stream().map(Reason::code).toList();
    }
    verdicts
        .computeIfAbsent(honest ? "honest, " + when : "the liar", any -> new TreeMap<>())
        .merge(outcome, 1L, Long::sum);
  }
}
