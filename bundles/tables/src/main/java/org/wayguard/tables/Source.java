package org.wayguard.tables;

import java.io.IOException;
import java.io.InputStream;

/**
 * Counts the bytes of a stream, and only ever reads from it: a file stream's {@code skip} and
 * {@code available} seek, which fails on a pipe.
 */
final class Source extends InputStream {
  private final InputStream stream;
  private long count;

  Source(InputStream stream) {
    this.stream = stream;
  }

  long count() {
    return count;
  }

  @Override
  public int read() throws IOException {
    int octet = stream.read();
    count += octet < 0 ? 0 : 1;
    return octet;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = stream.read(target, offset, length);
    count += Math.max(read, 0);
    return read;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
