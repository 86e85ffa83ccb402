package org.wayguard.station;

import java.util.Arrays;
import java.util.Optional;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.time.Clock;

/** How long the most recent calls took. */
final class Latencies {
  private final Clock clock;
  private final long[] nanos;
  private long count;

  Latencies(Clock clock, int kept) {
    this.clock = clock;
    nanos = new long[kept];
  }

  long start() {
    return clock.monotonicNanos();
  }

  synchronized void stop(long start) {
    nanos[(int) (count++ % nanos.length)] = clock.monotonicNanos() - start;
  }

  synchronized Optional<ShadowReport.Latency> summary() {
    long[] sorted = Arrays.stream(nanos, 0, (int) Math.min(count, nanos.length)).sorted().toArray();
    int last = sorted.length - 1;
    return last < 0
        ? Optional.empty()
        : Optional.of(
            new ShadowReport.Latency(
                sorted[last / 2] / 1e9, sorted[last * 99 / 100] / 1e9, sorted[last] / 1e9));
  }
}
