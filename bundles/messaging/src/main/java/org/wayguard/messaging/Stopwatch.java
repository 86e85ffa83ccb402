package org.wayguard.messaging;

import java.util.OptionalLong;
import org.wayguard.api.time.Clock;

/** The monotonic time since something last happened. */
final class Stopwatch {
  private final Clock clock;
  private OptionalLong start = OptionalLong.empty();

  /** For something that has not happened yet. */
  Stopwatch(Clock clock) {
    this.clock = clock;
  }

  static Stopwatch started(Clock clock) {
    Stopwatch watch = new Stopwatch(clock);
    watch.restart();
    return watch;
  }

  void restart() {
    start = OptionalLong.of(clock.monotonicNanos());
  }

  /** As if it had never happened. */
  void clear() {
    start = OptionalLong.empty();
  }

  /** Infinite if it has never happened. */
  double seconds() {
    return start.isPresent()
        ? (clock.monotonicNanos() - start.getAsLong()) / 1e9
        : Double.POSITIVE_INFINITY;
  }
}
