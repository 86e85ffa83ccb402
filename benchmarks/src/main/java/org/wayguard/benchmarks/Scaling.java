package org.wayguard.benchmarks;

import java.io.IOException;

/** What ten times the senders and ten times the file do to a replay on one core. */
public final class Scaling {
  private Scaling() {}

  /** Takes the seconds of the long file with 200 senders. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int senders = ReplayRate.SENDERS;
    int seconds = Bench.argument(arguments, 0, ReplayRate.SECONDS);
    double openssl = Yardstick.verifications();
    TimedReplay startUp = TimedReplay.startUp(1);
    TimedReplay brief = TimedReplay.of(new Capture(senders, seconds / 10), 1).less(startUp);
    TimedReplay usual = TimedReplay.of(new Capture(senders, seconds), 1).less(startUp);
    TimedReplay crowd = TimedReplay.of(new Capture(10 * senders, seconds / 10), 1).less(startUp);
    cost("Ten times the senders, cost of a frame", usual, crowd, openssl);
    cost("Ten times the file, cost of a frame", brief, usual, openssl);
    Bench.row(
        "Ten times the file, resident",
        "no growth",
        "%.0f MB after %.0f MB",
        usual.megabytes(),
        brief.megabytes());
  }

  private static void cost(String measure, TimedReplay before, TimedReplay after, double openssl) {
    Bench.row(
        measure,
        "< 1.2",
        "%.2f (%.1f us of CPU after %.1f us; OpenSSL %.0f/s)",
        after.cost() / before.cost(),
        after.cost(),
        before.cost(),
        openssl);
  }
}
