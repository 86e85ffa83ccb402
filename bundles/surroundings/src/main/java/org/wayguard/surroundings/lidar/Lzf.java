package org.wayguard.surroundings.lidar;

import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** LibLZF's raw format, which PCD uses without the chunk headers that Java's libraries expect. */
final class Lzf {
  private Lzf() {}

  /** A control byte below 32 starts a literal run; any other holds a length and a distance back. */
  static Bytes unpack(byte[] packed, int size) throws BadInputException {
    byte[] out = new byte[size];
    int written = 0;
    int at = 0;
    while (at < packed.length) {
      int control = packed[at++] & 0xff;
      int length = control >> 5;
      if (length == 0) {
        length = control + 1;
        require(at + length <= packed.length && written + length <= size);
        System.arraycopy(packed, at, out, written, length);
        at += length;
        written += length;
      } else {
        require(at + (length == 7 ? 2 : 1) <= packed.length);
        length += 2 + (length == 7 ? packed[at++] & 0xff : 0);
        int back = ((control & 0x1f) << 8 | (packed[at++] & 0xff)) + 1;
        require(back <= written && written + length <= size);
        // Byte by byte, since a run may overlap its own source.
        for (int end = written + length; written < end; written++) {
          out[written] = out[written - back];
        }
      }
    }
    require(written == size);
    return Bytes.of(out);
  }

  private static void require(boolean sound) throws BadInputException {
    if (!sound) {
      throw new BadInputException("its compressed points are damaged, or not those of its header");
    }
  }
}
