package org.wayguard.console;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;

/**
 * An answer that all visitors share for a moment, so that more of them cost the station no more.
 */
final class Recent {
  /** Makes the answer anew. */
  interface Source {
    Response get() throws BadInputException, IOException;
  }

  private final Clock clock;
  private final long lifetimeNanos;
  private final Source source;
  private @Nullable Response kept;
  private long made;

  Recent(Clock clock, Duration lifetime, Source source) {
    this.clock = clock;
    lifetimeNanos = lifetime.toNanos();
    this.source = source;
  }

  synchronized Response get() throws BadInputException, IOException {
    if (kept == null || clock.monotonicNanos() - made >= lifetimeNanos) {
      kept = source.get();
      made = clock.monotonicNanos();
    }
    return kept;
  }
}
