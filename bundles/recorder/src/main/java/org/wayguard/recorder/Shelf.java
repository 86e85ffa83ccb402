package org.wayguard.recorder;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wayguard.trafficfiles.RecordingName;

/**
 * The folder of recordings, under its cap. Files with other names are neither counted nor touched.
 */
final class Shelf {
  private static final System.Logger LOG = System.getLogger(Shelf.class.getName());

  /** A small disk would otherwise be all reserve. */
  private static final int MAX_RESERVE_SHARE = 20;

  /** Needed beyond the reserve for a new file, so that a full disk does not fill with tiny ones. */
  private static final long HEADROOM = 64 << 10;

  private final Path folder;
  private Optional<FileStore> disk = Optional.empty();
  private long number;
  private long deleted;

  Shelf(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  long deleted() {
    return deleted;
  }

  /** Deletes the oldest files until a whole new one fits under the cap, and names that one. */
  Path makeRoom(Entry.Limits limits, Instant now) throws IOException {
    Files.createDirectories(folder);
    disk = diskOf(folder);
    Map<Path, Long> sizes = new LinkedHashMap<>();
    for (RecordingName name : RecordingName.list(folder)) {
      sizes.put(name.path(), name.path().toFile().length());
      number = Math.max(number, name.number());
    }
    long total = limits.fileBytes() + sizes.values().stream().mapToLong(Long::longValue).sum();
    for (Map.Entry<Path, Long> oldest : sizes.entrySet()) {
      if (total > limits.maxBytes()) {
        delete(oldest.getKey());
        total -= oldest.getValue();
      }
    }
    requireRoom(limits, HEADROOM);
    return RecordingName.of(folder, ++number, now).path();
  }

  void requireRoom(Entry.Limits limits, long bytes) throws IOException {
    if (disk.isPresent()) {
      long size = disk.get().getTotalSpace();
      long reserve = Math.min(limits.reserveBytes(), size / MAX_RESERVE_SHARE);
      if (size > 0 && disk.get().getUsableSpace() < reserve + bytes) {
        throw new IOException("the disk is full");
      }
    }
  }

  /** In some containers the mount cannot be found; a failed write then tells of a full disk. */
  private static Optional<FileStore> diskOf(Path folder) {
    try {
      return Optional.of(Files.getFileStore(folder));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    if (deleted++ == 0) {
      LOG.log(
          Level.INFO,
          folder + " has reached recorder.maxBytes; from now on its oldest files are deleted");
    }
  }
}
