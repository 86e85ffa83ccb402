package org.wayguard.tables;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The content of gzip data with any number of members. A cut ends it; damage is an error. */
final class Gunzip extends InputStream {
  private final InputStream packed;
  private final Runnable onCut;
  private @Nullable GZIPInputStream content;
  private boolean cut;

  Gunzip(InputStream stream, Runnable onCut) {
    this.onCut = onCut;
    packed =
        new FilterInputStream(stream) {
          /** The JDK looks for another member only where bytes are said to be waiting. */
          @Override
          public int available() {
            return 1;
          }
        };
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (cut) {
      return -1;
    }
    try {
      if (content == null) {
        content = new GZIPInputStream(packed, 1 << 14);
      }
      return content.read(target, offset, length);
    } catch (EOFException e) {
      cut = true;
      onCut.run();
      return -1;
    } catch (ZipException e) {
      throw new IOException("its gzip data is damaged (" + e.getMessage() + ")", e);
    }
  }

  @Override
  public void close() throws IOException {
    (content == null ? packed : content).close();
  }
}
