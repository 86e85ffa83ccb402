package org.wayguard.etsicodecs.asn1;

import java.util.HexFormat;
import org.wayguard.api.data.Bytes;

/** Up to 31 bits as JER spells them: hexadecimal digits, padded with zeros to whole octets. */
final class BitsInHex {
  private BitsInHex() {}

  static String format(int bits, int size) {
    int octets = (size + 7) / 8;
    return HexFormat.of()
        .withUpperCase()
        .toHexDigits((long) bits << (octets * 8 - size), octets * 2);
  }

  static int parse(Json json, int size) {
    int octets = (size + 7) / 8;
    int padding = octets * 8 - size;
    Bytes given = json.hex();
    if (given.length() != octets
        || Long.numberOfTrailingZeros(given.unsigned(0, octets)) < padding) {
      throw json.expected(
          size + " bits in " + octets * 2 + " hexadecimal digits, padded with zero bits");
    }
    return (int) (given.unsigned(0, octets) >>> padding);
  }
}
