package org.wayguard.gnss;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;

/**
 * One attempt to read from a source. Making it does nothing yet, so that it can be closed at any
 * time.
 */
interface Connection extends Closeable {
  /**
   * Connects, and hands over lines until that fails or is closed. It returns only where the source
   * has a natural end.
   */
  void read(Consumer<String> lines) throws IOException, BadInputException, InterruptedException;

  /** Splits a live stream at its line ends, and wherever a line would outgrow gpsd's longest. */
  static void split(InputStream stream, Consumer<String> lines) throws IOException {
    int maxLength = 1 << 15;
    InputStream in = new BufferedInputStream(stream);
    StringBuilder line = new StringBuilder();
    for (int octet = in.read(); octet >= 0; octet = in.read()) {
      boolean end = octet == '\n' || octet == '\r';
      if (!end) {
        line.append((char) octet);
      }
      if ((end && !line.isEmpty()) || line.length() == maxLength) {
        lines.accept(line.toString());
        line.setLength(0);
      }
    }
  }
}
