package org.wayguard.api.time;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Times and spans as seconds with a fraction, the unit of every setting and every row. */
public final class Seconds {
  private Seconds() {}

  /** From one time to another; negative if {@code to} is the earlier. */
  public static double between(Instant from, Instant to) {
    return (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
  }

  /** Unix seconds, good to a quarter of a microsecond in this century. */
  public static double sinceEpoch(Instant time) {
    return between(Instant.EPOCH, time);
  }

  /** The time of Unix seconds, to the nearest microsecond. */
  public static Instant toInstant(double unixSeconds) {
    return Instant.EPOCH.plus(Math.round(unixSeconds * 1e6), ChronoUnit.MICROS);
  }

  /** A span, to the nearest nanosecond. */
  public static Duration toDuration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
