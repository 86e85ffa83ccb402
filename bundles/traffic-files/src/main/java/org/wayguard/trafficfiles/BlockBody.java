package org.wayguard.trafficfiles;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.wayguard.api.data.Bytes;

/** The body of a pcapng block, in its section's byte order. */
record BlockBody(Bytes bytes, ByteOrder order) {
  /** Longer names are shortened, since those of all interfaces are held at once. */
  private static final int MAX_INTERFACE_TEXT = 256;

  int length() {
    return bytes.length();
  }

  /** The number in {@code count} octets, at most 8, from {@code index}. */
  long number(int index, int count) {
    long big = bytes.unsigned(index, count);
    return order.equals(ByteOrder.BIG_ENDIAN) ? big : Long.reverseBytes(big) >>> (64 - 8 * count);
  }

  /** The first option with a code, among those that start at {@code from} and are whole. */
  Optional<BlockBody> option(int from, int code) {
    int at = from;
    while (at + 4 <= length() && number(at, 2) != Pcapng.OPT_END) {
      int size = (int) number(at + 2, 2);
      if (number(at, 2) == code && at + 4 + size <= length()) {
        return Optional.of(new BlockBody(bytes.slice(at + 4, at + 4 + size), order));
      }
      at += 4 + Pcapng.padded(size);
    }
    return Optional.empty();
  }

  /** UTF-8, up to the zero with which some writers end it. */
  String text() {
    String text = new String(bytes.toArray(), StandardCharsets.UTF_8);
    return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
  }

  String shortText() {
    return new BlockBody(bytes.slice(0, Math.min(length(), MAX_INTERFACE_TEXT)), order).text();
  }
}
