package org.wayguard.api.data;

import java.time.Instant;
import org.osgi.annotation.versioning.ProviderType;

/** Anything that reaches a station at a point in time: a frame, a trace row, its own position. */
@ProviderType
public interface Arrival {
  /** When it arrived, by the receiver's clock. */
  Instant time();
}
