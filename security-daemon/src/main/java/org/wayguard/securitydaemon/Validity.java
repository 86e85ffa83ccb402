package org.wayguard.securitydaemon;

import java.time.Instant;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.time.ItsTime;

/** A certificate's validity period in ITS microseconds, from {@code start} up to {@code end}. */
record Validity(long start, long end) {
  private static final long SECOND = 1_000_000;
  private static final long HOUR = 3_600 * SECOND;

  /** Microseconds in each alternative of {@code Duration}. Its year has 31,556,952 s. */
  private static final long[] UNITS = {
    1, 1_000, SECOND, 60 * SECOND, HOUR, 60 * HOUR, 31_556_952 * SECOND
  };

  static Validity read(CoerReader in) throws MalformedException {
    long start = in.unsigned(4, "certificate.validityPeriod.start") * SECOND;
    String field = "certificate.validityPeriod.duration";
    long unit = UNITS[in.choice(UNITS.length, field)];
    return new Validity(start, start + unit * in.unsigned(2, field));
  }

  /** A {@code ValidityPeriod} of whole years. */
  static Bytes encode(Instant from, int years) {
    return new CoerWriter()
        .fixed(4, time32(from))
        .choice(UNITS.length - 1)
        .fixed(2, years)
        .toBytes();
  }

  /** Whether a {@code Time32} can hold the time: from 2004 to early 2140. */
  static boolean fitsTime32(Instant time) {
    return !time.isBefore(ItsTime.ofMicros(0)) && time.isBefore(ItsTime.ofMicros(SECOND << 32));
  }

  static long time32(Instant time) {
    if (!fitsTime32(time)) {
      throw new IllegalArgumentException(time + " is outside ITS time, 2004 to 2139");
    }
    return ItsTime.micros(time) / SECOND;
  }

  boolean contains(long micros) {
    return start <= micros && micros < end;
  }

  Instant from() {
    return ItsTime.ofMicros(start);
  }

  Instant until() {
    return ItsTime.ofMicros(end);
  }

  @Override
  public String toString() {
    return "from " + from() + " until " + until();
  }
}
