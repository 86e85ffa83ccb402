package org.wayguard.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.live.Intake;

/**
 * Measures what a swap costs the traffic: the longest that any frame waits for its verdict during
 * the second in which a bundle is swapped, beside the same for seconds without a swap.
 */
public final class SwapPause {
  private static final List<String> BUNDLES =
      List.of("etsi-codecs", "security-daemon", "threshold-checks", "kalman-stage");
  private static final int SENDERS = 200;
  private static final int WARM_UP_SECONDS = 20;
  private static final long WINDOW_MILLIS = 1000;
  private static final Pattern SWITCH = Pattern.compile("\"pause\":([0-9.]+)");

  private SwapPause() {}

  /** Takes the number of swaps of each bundle. */
  public static void main(String[] arguments) throws Exception {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    Path scratch = Bench.scratch();
    Path pki = scratch.resolve("pki");
    Path home = scratch.resolve("home");
    EmbeddedStation station = new EmbeddedStation("verifier", scratch);

    station.command("pki", "init", pki);
    for (String bundle : BUNDLES) {
      Path jar =
          Files.copy(
              Bench.ROOT.resolve("bundles/" + bundle + ".jar"), scratch.resolve(bundle + ".jar"));
      station.command("bundle", "sign", jar, "--pki", pki);
    }
    Capture capture =
        new Capture(SENDERS, WARM_UP_SECONDS + 3 * rounds * (BUNDLES.size() + 1) / 2 + 10).made();
    Motorway.writeTrust(Files.createDirectories(home.resolve("trust")));
    station.run("run", "--home", home, "--trust", pki, "--set", "mqtt.embeddedPort=0");
    PacedTraffic traffic = new PacedTraffic(capture);
    station.listen(traffic);
    traffic.start(station.service(Intake.class), false);
    Thread.sleep(TimeUnit.SECONDS.toMillis(WARM_UP_SECONDS));

    Map<String, List<Double>> waits = new LinkedHashMap<>();
    Map<String, List<Double>> switches = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      waits
          .computeIfAbsent("no swap", any -> new ArrayList<>())
          .add(traffic.worstDuring(() -> {}, WINDOW_MILLIS));
      for (String bundle : BUNDLES) {
        waits
            .computeIfAbsent(bundle, any -> new ArrayList<>())
            .add(
                traffic.worstDuring(
                    () -> {
                      Matcher pause =
                          SWITCH.matcher(
                              station.command(
                                  "bundle",
                                  "swap",
                                  scratch.resolve(bundle + ".jar"),
                                  "--home",
                                  home,
                                  "--format",
                                  "jsonl"));
                      if (pause.find()) {
                        switches
                            .computeIfAbsent(bundle, any -> new ArrayList<>())
                            .add(1e3 * Double.parseDouble(pause.group(1)));
                      }
                    },
                    WINDOW_MILLIS));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d signed frames a second, %d swaps of each bundle; milliseconds, as median / longest%n%n",
        capture.rate(),
        rounds);
    System.out.printf(Locale.ROOT, "%-18s %-16s %s%n", "", "switch", "slowest frame");
    waits.forEach(
        (name, worst) ->
            System.out.printf(
                Locale.ROOT,
                "%-18s %-16s %s%n",
                name,
                summary(switches.getOrDefault(name, List.of())),
                summary(worst)));
    System.exit(0);
  }

  private static String summary(List<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    return sorted.isEmpty()
        ? "-"
        : String.format(
            Locale.ROOT,
            "%.2f / %.2f",
            sorted.get(sorted.size() / 2),
            sorted.get(sorted.size() - 1));
  }
}
