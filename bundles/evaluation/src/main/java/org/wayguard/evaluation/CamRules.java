package org.wayguard.evaluation;

import java.time.Instant;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.CamCadence;
import org.wayguard.api.time.Seconds;

/** Thins a sender's positions to those that it would send as CAMs. */
final class CamRules {
  private final CamCadence cadence = new CamCadence();
  private Instant last = Instant.MIN;

  /** Whether the sender's next sample is sent. */
  boolean sends(Cam now) {
    double elapsed = Seconds.between(last, now.time().orElseThrow());
    if (elapsed < CamCadence.MIN_INTERVAL - CamCadence.JITTER
        || !cadence.isDue(elapsed, now.motion())) {
      return false;
    }
    cadence.sent(elapsed, now.motion());
    last = now.time().orElseThrow();
    return true;
  }

  /** Whether a sample is older than the last that was sent. */
  boolean isPast(Cam sample) {
    return sample.time().orElseThrow().isBefore(last);
  }
}
