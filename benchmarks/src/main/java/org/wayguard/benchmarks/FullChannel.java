package org.wayguard.benchmarks;

import java.nio.file.Path;
import org.wayguard.api.live.Intake;

/** From frame to verdict in a running vehicle station at a full channel, counting queues. */
public final class FullChannel {
  /** At 10 Hz they fill a channel of 6 Mbit/s. */
  static final int SENDERS = 270;

  private static final int WARM_UP_SECONDS = 10;

  private FullChannel() {}

  /** Takes the seconds to measure for, and 1 for a subscriber to the rows. */
  public static void main(String[] arguments) throws Exception {
    Capture capture =
        new Capture(SENDERS, WARM_UP_SECONDS + Bench.argument(arguments, 0, 15)).made();
    double openssl = Yardstick.verifications();
    Path scratch = Bench.scratch();
    EmbeddedStation station = new EmbeddedStation("vehicle", scratch);
    boolean read = Bench.argument(arguments, 1, 0) > 0;
    String ready =
        station.run(
            "run",
            "--feature",
            "vehicle",
            "--home",
            scratch.resolve("home"),
            "--trust",
            Motorway.writeTrust(Bench.scratch()),
            "--set",
            "mqtt.embeddedPort=0");
    if (read) {
      RowReader.subscribe(ready);
    }
    String measure = read ? "The same with a subscriber" : "Frame to verdict";
    PacedTraffic traffic = new PacedTraffic(capture);
    station.listen(traffic);
    traffic.start(station.service(Intake.class), true);
    traffic.awaitEnd();

    int cold = WARM_UP_SECONDS * capture.rate();
    double[] warm = traffic.millis(cold, capture.frames());
    Bench.row(
        measure + ", p99",
        "< 2 ms",
        "%.2f ms (median %.2f ms; %.1f %% approved; OpenSSL %.0f/s)",
        warm[warm.length * 99 / 100],
        warm[warm.length / 2],
        100 * traffic.approved(),
        openssl);
    Bench.row(
        measure + ", p99.9",
        "< 10 ms",
        "%.2f ms (longest %.1f ms; in the first %d s, %.0f ms)",
        warm[warm.length * 999 / 1000],
        warm[warm.length - 1],
        WARM_UP_SECONDS,
        traffic.millis(0, cold)[cold - 1]);
    System.exit(0);
  }
}
