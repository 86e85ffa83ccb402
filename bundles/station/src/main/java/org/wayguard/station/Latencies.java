package org.wayguard.station;

import java.util.Arrays;
import java.util.Optional;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.time.Clock;

/** How long the most recent calls took. */
final class Latencies {
  private static final int KEPT = 4096;

  private final Clock clock;
  private final long[] nanos = new long[KEPT];
  private long count;

  Latencies(Clock clock) {
    this.clock = clock;
  }

  long start() {
    return clock.monotonicNanos();
  }

  synchronized void stop(long start) {
    nanos[(int) (count++ % KEPT)] = clock.monotonicNanos() - start;
  }

  synchronized Optional<ShadowReport.Latency> summary() {
    long[] sorted = Arrays.stream(nanos, 0, (int) Math.min(count, KEPT)).sorted().toArray();
    int last = sorted.length - 1;
    return last < 0
        ? Optional.empty()
        : Optional.of(
            new ShadowReport.Latency(
                sorted[last / 2] / 1e9, sorted[last * 99 / 100] / 1e9, sorted[last] / 1e9));
  }
}
