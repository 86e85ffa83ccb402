package org.wayguard.misbehaviourreports;

import java.time.Instant;
import java.util.List;
import org.wayguard.api.time.Seconds;

/** A token bucket on the time of the messages. It starts full. */
final class Quota {
  /** Seconds of the rate that may be spent at once. */
  private static final double BURST = 10;

  private double spent;
  private Instant time = Instant.EPOCH;

  /** Takes one report's worth, if that is left. A clock that steps back earns nothing. */
  boolean take(Instant now, double rate) {
    spent = Math.max(0, spent - rate * Math.max(0, Seconds.between(time, now)));
    time = now;
    if (spent + 1 > Math.max(1, rate * BURST)) {
      return false;
    }
    spent++;
    return true;
  }

  List<?> snapshot() {
    return List.of(spent, time);
  }

  void restore(List<?> snapshot) {
    spent = (Double) snapshot.get(0);
    time = (Instant) snapshot.get(1);
  }
}
