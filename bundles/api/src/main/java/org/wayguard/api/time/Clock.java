package org.wayguard.api.time;

import java.time.Instant;
import org.osgi.annotation.versioning.ProviderType;

/** The only reader of the system's clocks. Any thread may call it. */
@ProviderType
public interface Clock {
  /** The time of day, which can step. */
  Instant now();

  /** Nanoseconds from an arbitrary origin, which never step: for time-outs. */
  long monotonicNanos();
}
