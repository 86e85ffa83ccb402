package org.wayguard.control;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a home to one process, until that ends in whatever way. A process loses its lock when it
 * closes any handle of the file. So the file lies where no reader of trust or tickets looks, and is
 * never opened twice.
 */
final class HomeLock implements Closeable {
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private HomeLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Absent if this process or another has it. */
  static synchronized Optional<HomeLock> take(Path home) throws IOException {
    Path file = ControlSocket.folderIn(home).toRealPath().resolve("lock");
    if (!HELD.contains(file)) {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (channel.tryLock() != null) {
          HELD.add(file);
          return Optional.of(new HomeLock(file, channel));
        }
      } finally {
        if (!HELD.contains(file)) {
          channel.close();
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    synchronized (HomeLock.class) {
      if (channel.isOpen()) {
        HELD.remove(file);
        channel.close();
      }
    }
  }
}
