package org.wayguard.thresholdchecks;

/**
 * By how much a sender's clock has been seen to run ahead of ours.
 *
 * @param seconds the offset, less the delay of its messages
 * @param since our time of the first message that showed it
 * @param last our time of the latest
 */
record Offset(double seconds, double since, double last) {
  /** Seconds by which the delay of one sender's messages varies. */
  static final double JITTER = 0.25;

  /** Ten times the error of a cheap crystal. No sender drags its offset along any faster. */
  private static final double MAX_DRIFT = 1e-3;

  /** Seconds of messages that make an offset steady. */
  private static final double STEADY_AFTER = 1;

  static Offset first(double sample, double now) {
    return new Offset(sample, now, now);
  }

  double duration() {
    return last - since;
  }

  boolean steady() {
    return duration() >= STEADY_AFTER;
  }

  /** At first the least delayed message gives the offset; from then on it only drifts. */
  Offset following(double sample, double now) {
    if (!steady()) {
      return new Offset(Math.max(seconds, sample), since, now);
    }
    double most = MAX_DRIFT * Math.abs(now - last);
    return new Offset(seconds + Math.max(-most, Math.min(most, sample - seconds)), since, now);
  }
}
