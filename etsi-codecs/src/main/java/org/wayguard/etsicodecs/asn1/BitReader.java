package org.wayguard.etsicodecs.asn1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.wayguard.api.data.Bytes;

/** Reads UPER, one machine word for each field. Bits count from 0 at the start of the message. */
public final class BitReader {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] padded;
  private final int end;
  private final int version;
  private int position;

  /** Starts at the first bit, to read by the schema of a protocol version. */
  public BitReader(Bytes bytes, int version) {
    this.padded = new byte[bytes.length() + Long.BYTES];
    this.end = Math.multiplyExact(bytes.length(), Byte.SIZE);
    this.version = version;
    bytes.copyTo(padded, 0);
  }

  /** How many octets have been begun. */
  public int octetsRead() {
    return (position + 7) / 8;
  }

  int version() {
    return version;
  }

  /** The unsigned number in the next 0 to 57 bits. */
  long bits(int count) {
    int start = position;
    skip(count);
    long word = (long) WORD.get(padded, start >>> 3);
    // Two shifts, since one of 64 places would shift by none.
    return word << (start & 7) >>> 1 >>> (63 - count);
  }

  boolean bit() {
    return bits(1) != 0;
  }

  Bytes octets(int count) {
    byte[] octets = new byte[count];
    for (int i = 0; i < count; i++) {
      octets[i] = (byte) bits(8);
    }
    return Bytes.of(octets);
  }

  /** A length without an upper bound (X.691, 11.9). No frame is long enough for fragments. */
  int length() {
    if (!bit()) {
      return (int) bits(7);
    }
    if (bit()) {
      throw violation("a length of 16384 or more is not supported", 2);
    }
    return (int) bits(14);
  }

  /** The index of an extension, a normally small number (X.691, 11.6); at most 64 is told apart. */
  int extensionIndex() {
    if (!bit()) {
      return (int) bits(6);
    }
    skipOpenType();
    return 64;
  }

  /** Steps over a value that is wrapped in its length (X.691, 11.2). */
  void skipOpenType() {
    skip(length() * Byte.SIZE);
  }

  /** Steps over the extension additions of a sequence (X.691, 19.7 to 19.9). */
  void skipAdditions() {
    int present = 0;
    for (int flags = bit() ? length() : (int) bits(6) + 1; flags > 0; flags--) {
      present += (int) bits(1);
    }
    for (; present > 0; present--) {
      skipOpenType();
    }
  }

  /** A fault in the field that took the last {@code width} bits. */
  Violation violation(String problem, int width) {
    return new Violation(problem + " at bit " + (position - width));
  }

  private void skip(int count) {
    if (count > end - position) {
      throw cutOff(count);
    }
    position += count;
  }

  private Violation cutOff(int count) {
    return new Violation(
        "cut off at bit "
            + position
            + ": needs "
            + count
            + " and has "
            + (end - position)
            + " more");
  }
}
