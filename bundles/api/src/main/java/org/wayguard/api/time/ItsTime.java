package org.wayguard.api.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;

/**
 * Converts between UTC and ITS time, which counts TAI from 2004-01-01T00:00:00Z.
 *
 * <p>This is the one table of leap seconds. The system property {@code wayguard.leapSeconds}
 * replaces it: the UTC dates that began after a leap second, in order, separated by commas.
 */
public final class ItsTime {
  private static final long EPOCH_SECOND = 1_072_915_200L;
  private static final long MICROS = 1_000_000;

  /** The Unix second that followed each leap second. */
  private static final long[] LEAPS =
      Arrays.stream(
              System.getProperty(
                      "wayguard.leapSeconds",
                      "2006-01-01,2009-01-01,2012-07-01,2015-07-01,2017-01-01")
                  .split(",", -1))
          .mapToLong(
              date -> LocalDate.parse(date.strip()).atStartOfDay().toEpochSecond(ZoneOffset.UTC))
          .toArray();

  private ItsTime() {}

  /** ITS microseconds, as in IEEE 1609.2's {@code Time64}; negative before 2004. */
  public static long micros(Instant time) {
    long second = time.getEpochSecond();
    int leaps = LEAPS.length;
    while (leaps > 0 && second < LEAPS[leaps - 1]) {
      leaps--;
    }
    return (second - EPOCH_SECOND + leaps) * MICROS + time.getNano() / 1000;
  }

  /** ITS milliseconds, as in {@code TimestampIts}; negative before 2004. */
  public static long millis(Instant time) {
    return Math.floorDiv(micros(time), 1000);
  }

  /** The UTC time of ITS microseconds. A leap second reads as the second that follows it. */
  public static Instant ofMicros(long micros) {
    long second = Math.floorDiv(micros, MICROS) + EPOCH_SECOND;
    int leaps = LEAPS.length;
    while (leaps > 0 && second - leaps < LEAPS[leaps - 1]) {
      leaps--;
    }
    return Instant.ofEpochSecond(second - leaps, Math.floorMod(micros, MICROS) * 1000);
  }

  /** The UTC time of ITS milliseconds. */
  public static Instant ofMillis(long millis) {
    return ofMicros(millis * 1000);
  }

  /**
   * The time closest to {@code near} whose ITS milliseconds leave {@code remainder} when divided by
   * {@code modulus}: 65,536 for a CAM's {@code generationDeltaTime}, 2³² for GeoNetworking.
   */
  public static Instant unwrap(long remainder, long modulus, Instant near) {
    long anchor = millis(near);
    return ofMillis(
        anchor + Math.floorMod(remainder - anchor + modulus / 2, modulus) - modulus / 2);
  }
}
