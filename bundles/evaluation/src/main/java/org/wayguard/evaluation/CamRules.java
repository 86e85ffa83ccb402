package org.wayguard.evaluation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.time.Seconds;

/** Thins a sender's positions to those that EN 302 637-2, clause 6.1.3, would have it send. */
final class CamRules {
  private static final double MIN_INTERVAL = 0.1;
  private static final double MAX_INTERVAL = 1;
  private static final double HEADING_CHANGE = 4;
  private static final double POSITION_CHANGE = 4;
  private static final double SPEED_CHANGE = 0.5;

  /** N_GenCam: how many CAMs keep an interval that the dynamics have shortened. */
  private static final int KEPT_FOR = 3;

  /** Seconds by which a sample may be early, since a 10 Hz log's stamps jitter. */
  private static final double JITTER = 0.005;

  private Optional<Cam> last = Optional.empty();
  private double interval = MAX_INTERVAL;
  private int remaining;

  /** Whether the sender's next sample is sent. */
  boolean sends(Cam now) {
    if (last.isPresent()) {
      double elapsed = Seconds.between(last.get().time().orElseThrow(), now.time().orElseThrow());
      if (elapsed < MIN_INTERVAL - JITTER) {
        return false;
      } else if (changed(last.get().motion(), now.motion())) {
        interval = Math.min(elapsed, MAX_INTERVAL);
        remaining = KEPT_FOR;
      } else if (elapsed < interval - JITTER) {
        return false;
      } else if (--remaining <= 0) {
        interval = MAX_INTERVAL;
      }
    }
    last = Optional.of(now);
    return true;
  }

  private static boolean changed(Motion was, Motion is) {
    return Math.abs(Angles.signed(difference(was.heading(), is.heading()))) > HEADING_CHANGE
        || Math.abs(difference(was.speed(), is.speed())) > SPEED_CHANGE
        || was.position().orElseThrow().distanceTo(is.position().orElseThrow()) > POSITION_CHANGE;
  }

  private static double difference(OptionalDouble was, OptionalDouble is) {
    return was.isPresent() && is.isPresent() ? is.getAsDouble() - was.getAsDouble() : 0;
  }
}
