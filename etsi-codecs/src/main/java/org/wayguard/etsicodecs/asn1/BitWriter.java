package org.wayguard.etsicodecs.asn1;

import java.util.Arrays;
import org.wayguard.api.data.Bytes;

/** Writes UPER. */
public final class BitWriter {
  private static final int MAX_LENGTH = 16_383;

  private final int version;
  private byte[] octets = new byte[128];
  private int position;

  /** Starts an empty message, to write by the schema of a protocol version. */
  public BitWriter(int version) {
    this.version = version;
  }

  /** What has been written, padded with zeros to whole octets. */
  public Bytes toBytes() {
    return Bytes.of(octets, 0, (position + 7) / 8);
  }

  int version() {
    return version;
  }

  /** Writes the low {@code count} bits of a number. */
  void bits(long value, int count) {
    int at = reserve(count);
    for (int left = count; left > 0; ) {
      int room = 8 - (at & 7);
      int taken = Math.min(room, left);
      left -= taken;
      octets[at >>> 3] |= (byte) ((value >>> left & ((1 << taken) - 1)) << (room - taken));
      at += taken;
    }
  }

  void bit(boolean value) {
    bits(value ? 1 : 0, 1);
  }

  void octets(Bytes bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      bits(bytes.u8(i), 8);
    }
  }

  /** A length without an upper bound (X.691, 11.9). */
  void length(int length) {
    if (length > MAX_LENGTH) {
      throw new Violation("a length of " + length + " is above the limit of " + MAX_LENGTH);
    }
    if (length < 0x80) {
      bits(length, 8);
    } else {
      bits(0x8000 | length, 16);
    }
  }

  /** Writes zeros that {@link #set} may change later, and gives the place of the first. */
  int reserve(int count) {
    int start = position;
    position += count;
    if (position / 8 >= octets.length) {
      octets = Arrays.copyOf(octets, position / 4);
    }
    return start;
  }

  void set(int bit) {
    octets[bit >>> 3] |= (byte) (0x80 >>> (bit & 7));
  }
}
