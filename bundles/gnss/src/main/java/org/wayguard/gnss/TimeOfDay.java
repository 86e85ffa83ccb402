package org.wayguard.gnss;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.wayguard.api.time.Seconds;

/** Times since midnight UTC, which is all that most sentences give. */
final class TimeOfDay {
  private static final double DAY = 86_400;

  private TimeOfDay() {}

  static Duration of(Instant time) {
    return Duration.between(time.truncatedTo(ChronoUnit.DAYS), time);
  }

  /** Seconds from one to the other, the shorter way round the clock. */
  static double between(Duration from, Duration to) {
    return Math.IEEEremainder(to.minus(from).toNanos() / 1e9, DAY);
  }

  /** The instant with that time of day that lies nearest to {@code reference}. */
  static Instant near(Instant reference, Duration timeOfDay) {
    Instant sameDay = reference.truncatedTo(ChronoUnit.DAYS).plus(timeOfDay);
    return sameDay.plus(Math.round(Seconds.between(sameDay, reference) / DAY), ChronoUnit.DAYS);
  }
}
