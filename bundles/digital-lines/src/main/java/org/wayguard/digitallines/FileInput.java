package org.wayguard.digitallines;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.wayguard.api.rig.DigitalLines;

/** A value file as in sysfs. It is opened for each reading, so another program may replace it. */
record FileInput(Path path) implements DigitalLines.Input {
  private static final int MAX_BYTES = 16;

  static FileInput open(Path path) throws IOException {
    // Reading a FIFO would wait for its writer.
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new IOException(path + ": no such file that the station's user can read");
    }
    return new FileInput(path);
  }

  @Override
  public boolean isHigh() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return switch (new String(in.readNBytes(MAX_BYTES), StandardCharsets.US_ASCII).strip()) {
        case "1" -> true;
        case "0" -> false;
        default -> throw new IOException(path + ": it must hold 0 or 1");
      };
    } catch (NoSuchFileException e) {
      throw new IOException(path + ": it is gone", e);
    }
  }

  @Override
  public void close() {}
}
