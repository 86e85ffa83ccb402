package org.wayguard.brakeactuator;

import java.util.OptionalLong;
import org.wayguard.api.time.Seconds;

/**
 * A sign of life that must keep coming. It remembers a lapse until it is asked, so none hides
 * between two decisions, however the threads are scheduled. Times are monotonic nanoseconds.
 */
final class Vital {
  private final long timeout;
  private OptionalLong last = OptionalLong.empty();
  private boolean lapsed;

  Vital(double timeoutSeconds) {
    timeout = Seconds.toDuration(timeoutSeconds).toNanos();
  }

  synchronized void beat(long now) {
    lapsed |= last.isPresent() && !alive(now);
    last = OptionalLong.of(now);
  }

  synchronized void fail() {
    lapsed |= last.isPresent();
    last = OptionalLong.empty();
  }

  void report(boolean good, long now) {
    if (good) {
      beat(now);
    } else {
      fail();
    }
  }

  synchronized boolean alive(long now) {
    return last.isPresent() && now - last.getAsLong() < timeout;
  }

  /** Whether it has been alive all the time since it was last asked this. */
  synchronized boolean held(long now) {
    boolean held = !lapsed && alive(now);
    lapsed = false;
    return held;
  }
}
