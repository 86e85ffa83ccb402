package org.wayguard.station;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.wayguard.api.data.Fields;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.time.Clock;

/** How often the running station has called a part, and how long a sample of those calls took. */
final class Meter {
  /** A prime, so that a part which is called twice for each frame has both calls sampled. */
  private static final int STRIDE = 13;

  private static final int KEPT = 256;

  private final AtomicLong calls = new AtomicLong();
  private volatile Optional<Latencies> sample = Optional.empty();

  /** Counts a call, and gives where to note its time if it belongs to the sample. */
  Optional<Latencies> count(Clock clock) {
    long before = calls.getAndIncrement();
    if (before == 0) {
      sample = Optional.of(new Latencies(clock, KEPT));
    }
    // The first call loads the part's classes, which says nothing of the others.
    return before % STRIDE == 1 ? sample : Optional.empty();
  }

  Fields fields() {
    Optional<ShadowReport.Latency> latency = sample.flatMap(Latencies::summary);
    return Fields.of("calls", calls.get())
        .and("median", latency.map(ShadowReport.Latency::median))
        .and("p99", latency.map(ShadowReport.Latency::p99));
  }
}
