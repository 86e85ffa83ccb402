package org.wayguard.digitallines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.rig.DigitalLines;

/**
 * A watchdog device, which is fed at each change of level. Linux counts opening it as feeding it,
 * so it is opened at the first change. Closing it feeds it too, or even disarms it, so it then
 * stays open.
 */
final class Watchdog {
  /** Anything but the V that announces a magic close. */
  private static final byte[] FOOD = {'.'};

  private final Path path;
  private Optional<Descriptor> device = Optional.empty();

  Watchdog(Path path) {
    this.path = path;
  }

  DigitalLines.Output output() throws IOException {
    if (!Files.isWritable(path)) {
      throw new IOException(path + ": no such device that the station's user can write to");
    }
    FileOutput.requireNoData(path);
    return new DigitalLines.Output() {
      private boolean level;
      private volatile boolean closed;

      @Override
      public void set(boolean high) throws IOException {
        if (closed) {
          throw new IOException(path + ": it is closed");
        } else if (high != level) {
          feed();
          level = high;
        }
      }

      @Override
      public void close() {
        closed = true;
      }
    };
  }

  private synchronized void feed() throws IOException {
    Descriptor open =
        device.isPresent() ? device.get() : Descriptor.open(path, Descriptor.WRITE_ONLY);
    device = Optional.of(open);
    try {
      open.write(FOOD);
    } catch (IOException e) {
      // It is of no more use, as when it was unplugged.
      device = Optional.empty();
      open.close();
      throw e;
    }
  }
}
