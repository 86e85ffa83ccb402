package org.wayguard.api.message;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;

/**
 * When one sender's next CAM is due, by ETSI EN 302 637-2, clause 6.1.3. The caller keeps the time,
 * and lets {@link #MIN_INTERVAL} pass. One thread uses it.
 */
public final class CamCadence {
  /** T_GenCamMin, in seconds. */
  public static final double MIN_INTERVAL = 0.1;

  /** Seconds by which a check may come early, since timers and a log's stamps jitter. */
  public static final double JITTER = 0.005;

  /** T_GenCamMax, in seconds. */
  private static final double MAX_INTERVAL = 1;

  /** N_GenCam: how many CAMs keep an interval that the dynamics have shortened. */
  private static final int KEPT_FOR = 3;

  private static final double HEADING_CHANGE = 4;
  private static final double POSITION_CHANGE = 4;
  private static final double SPEED_CHANGE = 0.5;

  private Optional<Motion> last = Optional.empty();

  /** T_GenCam. */
  private double interval = MAX_INTERVAL;

  private int remaining;

  /** Whether a CAM is due, {@code elapsed} seconds after the last. The first always is. */
  public boolean isDue(double elapsed, Motion now) {
    return last.isEmpty() || elapsed >= interval - JITTER || hasMoved(now);
  }

  /** Notes a CAM that went out {@code elapsed} seconds after the last. */
  public void sent(double elapsed, Motion now) {
    if (hasMoved(now)) {
      interval = Math.min(elapsed, MAX_INTERVAL);
      remaining = KEPT_FOR;
    } else if (remaining > 0 && --remaining == 0) {
      interval = MAX_INTERVAL;
    }
    last = Optional.of(now);
  }

  /** Condition 1. */
  private boolean hasMoved(Motion now) {
    if (last.isEmpty()) {
      return false;
    }
    Motion then = last.get();
    return Math.abs(Angles.signed(change(then.heading(), now.heading()))) > HEADING_CHANGE
        || Math.abs(change(then.speed(), now.speed())) > SPEED_CHANGE
        || then.position().flatMap(from -> now.position().map(from::distanceTo)).orElse(0.0)
            > POSITION_CHANGE;
  }

  private static double change(OptionalDouble from, OptionalDouble to) {
    return from.isPresent() && to.isPresent() ? to.getAsDouble() - from.getAsDouble() : 0;
  }
}
