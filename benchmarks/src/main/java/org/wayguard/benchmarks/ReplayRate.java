package org.wayguard.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The whole pipeline of {@code wayguard replay}, from the file to the verdicts. */
public final class ReplayRate {
  static final int SENDERS = 200;
  static final int SECONDS = 100;

  private ReplayRate() {}

  /** Takes the cores, or 0 for one and then two; the seconds of traffic; and options of replay. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int only = Bench.argument(arguments, 0, 0);
    Capture capture = new Capture(SENDERS, Bench.argument(arguments, 1, SECONDS)).made();
    String[] options = Stream.of(arguments).skip(2).toArray(String[]::new);
    double openssl = Yardstick.verifications();
    for (int cores : only == 0 ? List.of(1, 2) : List.of(only)) {
      TimedReplay net =
          TimedReplay.of(capture, cores, options).less(TimedReplay.startUp(cores, options));
      String measure = "Replay, " + (cores == 1 ? "one core" : cores + " cores");
      String target = Map.of(1, ">= 0.9", 2, ">= 1.6").getOrDefault(cores, "");
      Bench.row(
          measure + ", net of start-up",
          target,
          "%.2f (%.0f frames/s; %.1f us of CPU each; %.0f MB resident; OpenSSL %.0f/s)",
          net.rate() / openssl,
          net.rate(),
          net.cost(),
          net.megabytes(),
          openssl);
      Bench.row(
          measure + ", second half",
          target,
          "%.2f (%.0f frames/s)",
          net.warmRate() / openssl,
          net.warmRate());
    }
  }
}
