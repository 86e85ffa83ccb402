package org.wayguard.brakeactuator;

import java.time.Instant;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;

/** Sees the time of day step against monotonic time. One thread uses it. */
final class ClockWatch {
  /**
   * Seconds; far above what slewing does between two looks, and half the default age of a command.
   */
  private static final double STEP = 0.05;

  /** Bounds on the time of day at monotonic zero. A pause between the readings only widens them. */
  private record Origin(Instant earliest, Instant latest) {}

  private final Clock clock;
  private Origin origin;

  ClockWatch(Clock clock) {
    this.clock = clock;
    origin = read(clock);
  }

  /** Whether it has stepped since the last call. */
  boolean stepped() {
    Origin before = origin;
    origin = read(clock);
    return Seconds.between(before.latest(), origin.earliest()) > STEP
        || Seconds.between(origin.latest(), before.earliest()) > STEP;
  }

  private static Origin read(Clock clock) {
    long before = clock.monotonicNanos();
    Instant now = clock.now();
    return new Origin(now.minusNanos(clock.monotonicNanos()), now.minusNanos(before));
  }
}
