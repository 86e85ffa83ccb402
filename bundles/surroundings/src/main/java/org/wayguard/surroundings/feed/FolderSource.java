package org.wayguard.surroundings.feed;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.tables.DropFolder;

/** The files that another program drops in a folder. */
public final class FolderSource implements Source {
  /** Seconds; a file that is unchanged from one poll to the next counts as written. */
  public static final double PERIOD = 0.02;

  private final Path path;
  private final Clock clock;
  private final DropFolder folder;
  private volatile Optional<String> last;

  /** Goes on after a bookmark, or else with the first file that is new. */
  public FolderSource(Path path, Clock clock, Optional<String> bookmark) {
    this.path = path;
    this.clock = clock;
    folder = new DropFolder(path, PERIOD / 2, bookmark);
    last = bookmark;
  }

  @Override
  public Optional<Frame> poll() throws BadInputException, IOException {
    List<DropFolder.Drop> drops = folder.poll(clock.monotonicNanos());
    if (drops.isEmpty()) {
      return Optional.empty();
    }
    last = folder.last();
    Instant arrived = clock.now().minus(Seconds.toDuration(PERIOD));
    Path newest = drops.get(drops.size() - 1).file();
    return Optional.of(
        new Frame(newest.toString(), Payload.read(newest), arrived, drops.size() - 1));
  }

  @Override
  public String silence() {
    return "no new file comes in " + path;
  }

  @Override
  public Optional<String> bookmark() {
    return last;
  }
}
