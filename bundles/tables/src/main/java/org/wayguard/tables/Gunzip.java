package org.wayguard.tables;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The content of gzip data with any number of members. A cut ends it; damage is an error, and so is
 * a bomb, which would keep even a reader of constant memory busy for hours.
 */
final class Gunzip extends InputStream {
  /** Recordings, logs and maps pack by 30 at most, and one byte over and over by 1,000. */
  private static final int MAX_RATIO = 200;

  /** So much is read quickly, however well it packs. */
  private static final int ALLOWANCE = 16 << 20;

  private final Source counted;
  private final InputStream packed;
  private final Runnable onCut;
  private @Nullable GZIPInputStream content;
  private long unpacked;
  private boolean cut;

  Gunzip(InputStream stream, Runnable onCut) {
    this.onCut = onCut;
    counted = new Source(stream);
    packed =
        new FilterInputStream(counted) {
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
        content = new Members(packed);
      }
      int read = content.read(target, offset, length);
      unpacked += Math.max(read, 0);
      if (unpacked > Math.max(ALLOWANCE, MAX_RATIO * counted.count())) {
        throw new IOException(
            "it unpacks to more than "
                + MAX_RATIO
                + " times its size, as a gzip bomb does; if it is genuine, unpack it first");
      }
      return read;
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

  /**
   * The JDK goes on to the next member by calling itself, so many empty ones overflow the stack.
   */
  private static final class Members extends GZIPInputStream {
    private boolean reading;

    Members(InputStream packed) throws IOException {
      super(packed, 1 << 14);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (reading || length == 0) {
        return 0;
      }
      reading = true;
      try {
        int read = 0;
        while (read == 0) {
          read = super.read(target, offset, length);
        }
        return read;
      } finally {
        reading = false;
      }
    }
  }
}
