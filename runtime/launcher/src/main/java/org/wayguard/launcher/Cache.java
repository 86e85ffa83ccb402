package org.wayguard.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A temporary folder for one Felix. Its process holds a lock in it, so that the folder of a process
 * that was killed can be told from one in use, and cleared away.
 */
final class Cache implements AutoCloseable {
  private static final String PREFIX = "wayguard-felix-";
  private static final String LOCK = "in-use";

  private final Path folder;
  private final FileChannel lock;

  Cache(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, PREFIX);
    // Locked before it gets its name, so that no other process finds it free.
    Path unnamed = folder.resolve("new");
    lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    lock.lock();
    Files.move(unnamed, folder.resolve(LOCK));
  }

  Path storage() {
    return folder.resolve("bundles");
  }

  /** Removes the caches that this user's killed processes have left beside this one. */
  void sweep() throws IOException {
    try (DirectoryStream<Path> others =
        Files.newDirectoryStream(requireNonNull(folder.getParent()), PREFIX + "*")) {
      for (Path other : others) {
        // Closing any channel to our own lock file would release our lock.
        if (!other.equals(folder)) {
          removeIfFree(other);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      remove(folder);
    }
  }

  private void removeIfFree(Path other) {
    try {
      if (Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(other).equals(Files.getOwner(folder))) {
        try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
          if (theirs.tryLock() != null) {
            remove(other);
          }
        }
      }
    } catch (IOException | UncheckedIOException | OverlappingFileLockException notOursToClear) {
      // It is starting, stopping, or being cleared by another process.
    }
  }

  private static void remove(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
