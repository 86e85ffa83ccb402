package org.wayguard.dbc;

import org.wayguard.api.data.Bytes;

/**
 * Where a signal lies in a frame. Bit {@code n} is bit {@code n % 8} of byte {@code n / 8}, counted
 * from the least significant.
 *
 * @param start the signal's least significant bit, or its most significant if it is big-endian
 */
record BitField(int start, int width, boolean bigEndian) {
  /** The length of the shortest frame that holds it. */
  int bytesNeeded() {
    return position(bigEndian ? 0 : width - 1) / 8 + 1;
  }

  /** Its bits, without a sign. */
  long read(Bytes data) {
    long raw = 0;
    for (int bit = 0; bit < width; bit++) {
      int at = position(bit);
      raw |= (long) ((data.u8(at / 8) >> (at % 8)) & 1) << bit;
    }
    return raw;
  }

  void write(byte[] data, long raw) {
    for (int bit = 0; bit < width; bit++) {
      int at = position(bit);
      int others = data[at / 8] & ~(1 << (at % 8));
      data[at / 8] = (byte) (others | (((raw >>> bit) & 1) << (at % 8)));
    }
  }

  /** A big-endian signal runs down each byte; {@code ^ 7} turns the count within a byte round. */
  private int position(int significance) {
    return bigEndian ? ((start ^ 7) + width - 1 - significance) ^ 7 : start + significance;
  }
}
