package org.wayguard.digitallines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.rig.DigitalLines;

/**
 * A value file as in sysfs, or a FIFO. It gets a line with 0 or 1 for the first level and for each
 * change.
 */
final class FileOutput implements DigitalLines.Output {
  private final Descriptor file;
  private Optional<Boolean> level = Optional.empty();

  FileOutput(Path path) throws IOException {
    file = Descriptor.open(path, Descriptor.WRITE_ONLY);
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
