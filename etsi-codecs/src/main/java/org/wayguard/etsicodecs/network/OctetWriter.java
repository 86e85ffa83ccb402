package org.wayguard.etsicodecs.network;

import org.wayguard.api.data.Bytes;

/** Writes the big-endian fields of a header in order. */
final class OctetWriter {
  /** The common header, the longest extended header and BTP. */
  private static final int MAX_HEADERS = 8 + 48 + 4;

  private final byte[] octets = new byte[MAX_HEADERS];
  private int position;

  /** The low {@code count} octets of a number. */
  void number(long value, int count) {
    for (int shift = 8 * (count - 1); shift >= 0; shift -= 8) {
      octets[position++] = (byte) (value >> shift);
    }
  }

  /** A number that must fit, since any other would mean something else. */
  void exact(String field, int value, int count) {
    if (value >>> (8 * count) != 0) {
      throw new IllegalArgumentException(
          field + " " + value + " is outside 0.." + ((1 << (8 * count)) - 1));
    }
    number(value, count);
  }

  Bytes followedBy(Bytes payload) {
    return Bytes.concat(Bytes.of(octets, 0, position), payload);
  }
}
