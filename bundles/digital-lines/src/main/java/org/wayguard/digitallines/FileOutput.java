package org.wayguard.digitallines;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayguard.api.rig.DigitalLines;

/**
 * A value file as in sysfs, or a FIFO. It gets a line with 0 or 1 for the first level and for each
 * change.
 */
final class FileOutput implements DigitalLines.Output {
  private static final int MAX_LEVEL = 16;

  /** Nothing, a number, or a watchdog's food. */
  private static final Pattern LEVEL = Pattern.compile("[\\d.\\s]{0," + MAX_LEVEL + "}");

  private final Descriptor file;
  private Optional<Boolean> level = Optional.empty();

  FileOutput(Path path) throws IOException {
    requireNoData(path);
    file = Descriptor.open(path, Descriptor.WRITE_ONLY);
  }

  /**
   * An output writes over the start of a file, so a mistyped address could destroy a key or a map.
   */
  static void requireNoData(Path path) throws IOException {
    if (Files.isRegularFile(path) && Files.isReadable(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        if (!LEVEL
            .matcher(new String(in.readNBytes(MAX_LEVEL + 1), StandardCharsets.ISO_8859_1))
            .matches()) {
          throw new IOException(
              path + ": it holds other data than a level, and is not overwritten");
        }
      }
    }
  }

  @Override
  public void set(boolean high) throws IOException {
    if (!level.equals(Optional.of(high))) {
      file.write(new byte[] {(byte) (high ? '1' : '0'), '\n'});
      level = Optional.of(high);
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
