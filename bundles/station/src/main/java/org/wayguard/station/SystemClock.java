package org.wayguard.station;

import java.time.Instant;
import org.wayguard.api.time.Clock;

/** The machine's clocks. */
final class SystemClock implements Clock {
  @Override
  public Instant now() {
    return Instant.now();
  }

  @Override
  public long monotonicNanos() {
    return System.nanoTime();
  }
}
