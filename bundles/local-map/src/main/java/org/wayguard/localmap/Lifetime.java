package org.wayguard.localmap;

import java.time.Duration;
import java.time.Instant;
import org.wayguard.api.map.MapEntry;

/** When something in the map is still there. */
final class Lifetime {
  /** Something heard further ahead than this is from before the clock stepped back. */
  private static final Duration STEP = Duration.ofSeconds(5);

  private Lifetime() {}

  static boolean covers(Instant heard, Instant end, Instant now) {
    return now.isBefore(end) && !now.plus(STEP).isBefore(heard);
  }

  static boolean covers(MapEntry<?> entry, Instant now) {
    return covers(entry.received(), entry.expiry(), now);
  }
}
