package org.wayguard.trafficfiles;

import java.math.BigInteger;
import java.time.Instant;
import org.wayguard.api.data.MalformedException;

/**
 * An interface of a pcapng section, with its clock.
 *
 * @param snapLength the most bytes kept of a packet; 0 for all
 * @param offset seconds to add to each timestamp
 */
record InterfaceDescription(
    CaptureInterface source, long snapLength, BigInteger ticksPerSecond, long offset) {
  static final int FIXED_PART = 8;

  private static final int MICROSECONDS = 6;
  private static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);

  /** 2³⁶ seconds are 2,177 years: more than any clock says, and safe to calculate with. */
  private static final int MAX_SECONDS_BITS = 36;

  static InterfaceDescription of(BlockBody body) {
    int resolution = (int) number(body, Pcapng.IF_TSRESOL, 1, MICROSECONDS);
    BigInteger base = (resolution & 0x80) == 0 ? BigInteger.TEN : BigInteger.TWO;
    return new InterfaceDescription(
        new CaptureInterface(
            (int) body.number(0, 2),
            body.option(FIXED_PART, Pcapng.IF_NAME).map(BlockBody::shortText)),
        body.number(4, 4),
        base.pow(resolution & 0x7f),
        number(body, Pcapng.IF_TSOFFSET, 8, 0));
  }

  private static long number(BlockBody body, int code, int size, long byDefault) {
    return body.option(FIXED_PART, code)
        .filter(value -> value.length() == size)
        .map(value -> value.number(0, size))
        .orElse(byDefault);
  }

  /** The time of a timestamp, from its two unsigned words. */
  Instant time(long high, long low) throws MalformedException {
    // The usual clocks, which count from 1970 in nanoseconds or coarser, need no large numbers.
    long perSecond = ticksPerSecond.bitLength() < Integer.SIZE ? ticksPerSecond.longValue() : 0;
    long count = high << 32 | low;
    if (perSecond > 0
        && offset == 0
        && count >= 0
        && count / perSecond < (1L << MAX_SECONDS_BITS)) {
      return Instant.ofEpochSecond(
          count / perSecond, count % perSecond * BILLION.longValue() / perSecond);
    }
    BigInteger ticks = BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low));
    BigInteger[] parts = ticks.multiply(BILLION).divide(ticksPerSecond).divideAndRemainder(BILLION);
    BigInteger seconds = parts[0].add(BigInteger.valueOf(offset));
    if (seconds.bitLength() > MAX_SECONDS_BITS) {
      throw CaptureFaults.frame("timestamp", seconds + " s is thousands of years away");
    }
    return Instant.ofEpochSecond(seconds.longValue(), parts[1].longValue());
  }
}
