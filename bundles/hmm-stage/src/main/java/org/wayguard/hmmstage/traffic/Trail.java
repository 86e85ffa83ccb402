package org.wayguard.hmmstage.traffic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A vehicle's latest fixes, oldest first, without a long silence among them. It is never empty. */
public record Trail(List<Fix> fixes) {
  /** Seconds of silence that are bridged: one lost CAM at the lowest rate, and some jitter. */
  static final double MAX_SILENCE = 2.2;

  /** Seconds over which a road's bend is taken to be constant. */
  private static final double LENGTH = 6;

  /** The trail in some fixes, unless they ended long before {@code now}, in Unix seconds. */
  public static Optional<Trail> of(List<Fix> heard, double now) {
    if (heard.isEmpty() || Math.abs(now - heard.get(heard.size() - 1).time()) > MAX_SILENCE) {
      return Optional.empty();
    }
    Deque<Fix> kept = new ArrayDeque<>(List.of(heard.get(heard.size() - 1)));
    for (int i = heard.size() - 2; i >= 0; i--) {
      Fix fix = heard.get(i);
      double silence = kept.getFirst().time() - fix.time();
      if (silence > MAX_SILENCE || kept.getLast().time() - fix.time() > LENGTH) {
        break;
      } else if (silence > 0) {
        kept.addFirst(fix);
      }
    }
    return Optional.of(new Trail(List.copyOf(kept)));
  }

  public Fix first() {
    return fixes.get(0);
  }

  public Fix last() {
    return fixes.get(fixes.size() - 1);
  }
}
