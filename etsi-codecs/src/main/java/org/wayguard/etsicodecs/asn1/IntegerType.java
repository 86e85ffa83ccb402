package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/**
 * {@code INTEGER (min..max)}, or {@code (min..max, ...)} where it is extensible. It also serves as
 * the size of a list or a string.
 */
public record IntegerType(long min, long max, boolean extensible) implements Type<Long> {
  public static IntegerType range(long min, long max) {
    return new IntegerType(min, max, false);
  }

  public static IntegerType extensibleRange(long min, long max) {
    return new IntegerType(min, max, true);
  }

  /** The nearest number within the bounds. */
  public long clamp(long value) {
    return Math.max(min, Math.min(max, value));
  }

  @Override
  public Long read(BitReader in) {
    return readUnboxed(in);
  }

  long readUnboxed(BitReader in) {
    return extensible && in.bit() ? readUnconstrained(in) : readRoot(in, "");
  }

  int readSize(BitReader in) {
    return extensible && in.bit() ? in.length() : (int) readRoot(in, "size ");
  }

  private long readRoot(BitReader in, String noun) {
    long value = min + in.bits(width());
    if (value > max) {
      throw in.violation(outside(noun, value), width());
    }
    return value;
  }

  /** Two's complement after its length in octets (X.691, 11.8). */
  private static long readUnconstrained(BitReader in) {
    int octets = in.length();
    if (octets < 1 || octets > Long.BYTES) {
      throw in.violation("a number of " + octets + " octets is not supported", 8);
    }
    int spare = Long.SIZE - octets * 8;
    return in.octets(octets).unsigned(0, octets) << spare >> spare;
  }

  @Override
  public void write(BitWriter out, Long value) {
    if (!writeRoot(out, check("", value))) {
      int octets = (Long.SIZE - Long.numberOfLeadingZeros(value ^ (value >> 63))) / 8 + 1;
      out.length(octets);
      out.bits(value, octets * 8);
    }
  }

  void writeSize(BitWriter out, int size) {
    if (!writeRoot(out, checkSize(size))) {
      out.length(size);
    }
  }

  /** Writes the extension bit, and then the number if it lies within the bounds. */
  private boolean writeRoot(BitWriter out, long value) {
    if (extensible) {
      out.bit(!contains(value));
    }
    if (contains(value)) {
      out.bits(value - min, width());
    }
    return contains(value);
  }

  @Override
  public Long fromJer(Json json, int version) {
    return check("", json.integer(this));
  }

  @Override
  public void toJer(JsonGenerator out, Long value, int version) throws IOException {
    out.writeNumber(check("", value));
  }

  int checkSize(long size) {
    return (int) check("size ", size);
  }

  private long check(String noun, long value) {
    if (!extensible && !contains(value)) {
      throw new Violation(outside(noun, value));
    }
    return value;
  }

  boolean contains(long value) {
    return value >= min && value <= max;
  }

  String outside(String noun, long value) {
    return noun + value + " is outside " + this;
  }

  private int width() {
    return Long.SIZE - Long.numberOfLeadingZeros(max - min);
  }

  @Override
  public String toString() {
    return min + ".." + max;
  }
}
