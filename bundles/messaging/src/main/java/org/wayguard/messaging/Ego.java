package org.wayguard.messaging;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.time.Seconds;

/** Where the station is, for as long as that is recent. */
final class Ego {
  private final Context context;
  private Optional<Fix> latest = Optional.empty();

  Ego(Context context) {
    this.context = context;
  }

  void locate(Fix fix) {
    latest = Optional.of(fix);
  }

  /** Called at the start of each turn, so that the fix does not vanish in the middle of one. */
  void expire() {
    Instant now = context.clock().now();
    latest =
        latest.filter(
            fix -> Math.abs(Seconds.between(fix.time(), now)) <= context.settings().maxEgoAge());
  }

  boolean known() {
    return latest.isPresent();
  }

  /** Only for a station that may send, which implies {@link #known}. */
  Fix fix() {
    return latest.orElseThrow();
  }
}
