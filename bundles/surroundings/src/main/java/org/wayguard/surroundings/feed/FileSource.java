package org.wayguard.surroundings.feed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.rig.Rig;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.tables.DropFolder;

/** Plays a file, or a folder's files by name, once and as if they were taken now. */
public final class FileSource implements Source {
  /** Three hours at 10 Hz. */
  private static final int MAX_FILES = 108_000;

  private static final Comparator<String> ORDER =
      DropFolder.NAME_ORDER.thenComparing(Comparator.naturalOrder());

  private final Path path;
  private final Rig rig;

  private @Nullable Iterator<Path> files;
  private volatile Optional<String> last;

  /** Goes on after a bookmark, or else starts with the first file. */
  public FileSource(Path path, Rig rig, Optional<String> bookmark) {
    this.path = path;
    this.rig = rig;

    last = bookmark;
  }

  @Override
  public Optional<Frame> poll() throws BadInputException, IOException {
    if (files == null) {
      files = list().iterator();
    }
    // While the station starts, a frame would be played to nobody.
    if (!files.hasNext() || !rig.bus().connected()) {
      return Optional.empty();
    }
    Path file = files.next();
    last = Optional.of(file.toString());
    Payload undated = new Payload(Optional.empty(), Payload.read(file).frame());
    return Optional.of(new Frame(file.toString(), undated, rig.clock().now(), 0));
  }

  private List<Path> list() throws IOException {
    if (!Files.exists(path)) {
      throw new IOException(path + ": no such file");
    }
    try (Stream<Path> entries = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
      List<Path> all = entries.limit(MAX_FILES + 1).toList();
      if (all.size() > MAX_FILES) {
        throw new IOException(path + ": holds over " + MAX_FILES + " files");
      }
      return all.stream()
          .filter(file -> Files.isRegularFile(file))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .filter(file -> last.map(name -> ORDER.compare(file.toString(), name) > 0).orElse(true))
          .sorted(Comparator.comparing(Path::toString, ORDER))
          .toList();
    }
  }

  @Override
  public String silence() {
    return path + (files != null && files.hasNext() ? " waits for the broker" : " has been played");
  }

  @Override
  public Optional<String> bookmark() {
    return last;
  }
}
