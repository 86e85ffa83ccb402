package org.wayguard.securitydaemon;

import java.io.ByteArrayOutputStream;
import org.wayguard.api.data.Bytes;

/** Writes the canonical octet encoding rules of ITU-T X.696. */
final class CoerWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(256);

  CoerWriter u8(int value) {
    out.write(value);
    return this;
  }

  /** The low {@code octets} of a number, big-endian. */
  CoerWriter fixed(int octets, long value) {
    for (int i = octets - 1; i >= 0; i--) {
      out.write((int) (value >>> (Byte.SIZE * i)));
    }
    return this;
  }

  CoerWriter octets(Bytes content) {
    out.writeBytes(content.toArray());
    return this;
  }

  /** An OCTET STRING of variable size, or an open type. */
  CoerWriter opaque(Bytes content) {
    int length = content.length();
    if (length < 0x80) {
      return u8(length).octets(content);
    }
    return u8(0x80 + size(length)).fixed(size(length), length).octets(content);
  }

  /** An INTEGER (0..MAX), or the size of a SEQUENCE OF. */
  CoerWriter natural(long value) {
    return u8(size(value)).fixed(size(value), value);
  }

  CoerWriter choice(int index) {
    return u8(0x80 + index);
  }

  Bytes toBytes() {
    return Bytes.of(out.toByteArray());
  }

  private static int size(long value) {
    return Math.max(1, Long.BYTES - Long.numberOfLeadingZeros(value) / Byte.SIZE);
  }
}
