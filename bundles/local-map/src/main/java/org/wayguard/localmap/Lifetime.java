package org.wayguard.localmap;

import java.time.Instant;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.time.Seconds;

/** When something in the map is still there. */
final class Lifetime {
  /** Something heard further ahead than these seconds is from before the clock stepped back. */
  private static final double STEP = 5;

  private Lifetime() {}

  static boolean covers(Instant heard, Instant end, Instant now) {
    return now.isBefore(end) && Seconds.between(now, heard) <= STEP;
  }

  static boolean covers(MapEntry<?> entry, Instant now) {
    return covers(entry.received(), entry.expiry(), now);
  }
}
