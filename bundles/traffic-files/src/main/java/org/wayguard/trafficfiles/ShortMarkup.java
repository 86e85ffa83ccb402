package org.wayguard.trafficfiles;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Ends an XML stream whose parser would have to hold a tag, a comment or a text of great length.
 */
final class ShortMarkup extends FilterInputStream {
  private static final int MAX_RUN = 1 << 20;

  private long sinceTagEnd;
  private int last;

  ShortMarkup(InputStream in) {
    super(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    for (int i = offset; i < offset + count; i++) {
      sinceTagEnd = bytes[i] == '>' && (last == '/' || last == '"') ? 0 : sinceTagEnd + 1;
      last = bytes[i] == 0 ? last : bytes[i];
    }
    if (sinceTagEnd > MAX_RUN) {
      throw new IOException("no tag ends within " + MAX_RUN + " bytes");
    }
    return count;
  }
}
