package org.wayguard.tables;

import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.Bytes;

/** Files that users give by mistake, known by their first bytes, and what to do about each. */
final class ForeignFormats {
  private static final Map<String, String> ADVICE_BY_MAGIC =
      Map.of(
          "504b0304", "is a workbook (xlsx, ods) or a zip archive; save it as CSV, or unpack it",
          "d0cf11e0a1b11ae1", "is an Excel 97 workbook (xls); save it as CSV",
          "fd377a585a00", "is compressed with xz; unpack it, or pipe it in from xzcat",
          "28b52ffd", "is compressed with zstd; unpack it, or pipe it in from zstdcat",
          "04224d18", "is compressed with lz4; unpack it, or pipe it in from lz4cat",
          "425a683931415926", "is compressed with bzip2; unpack it, or pipe it in from bzcat",
          "377abcaf271c", "is a 7-Zip archive; unpack it",
          "1f8b08", "is compressed with gzip twice; unpack it once");

  private ForeignFormats() {}

  static Optional<String> advice(Bytes head) {
    String hex = head.toHex();
    return ADVICE_BY_MAGIC.entrySet().stream()
        .filter(entry -> hex.startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findAny();
  }
}
