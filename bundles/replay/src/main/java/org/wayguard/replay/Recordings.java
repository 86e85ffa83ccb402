package org.wayguard.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;

/**
 * The files of a command line, all checked before the first is played. A pipe stays open from then
 * on; a regular file is opened again in its turn, so that there can be thousands.
 */
final class Recordings implements AutoCloseable {
  private final List<Path> paths;
  private final Terminal terminal;
  private final Consumer<String> warnings;
  private final Map<Integer, Recording> open = new HashMap<>();
  private int played;
  private boolean allRecorded = true;

  private Recordings(List<Path> paths, Terminal terminal, Consumer<String> warnings) {
    this.paths = paths;
    this.terminal = terminal;
    this.warnings = warnings;
  }

  static Recordings open(List<Path> paths, Terminal terminal, Consumer<String> warnings)
      throws BadInputException {
    if (paths.stream().filter(Recordings::isStandardInput).count() > 1) {
      throw new BadInputException("-: standard input can be read only once");
    }
    Recordings recordings = new Recordings(paths, terminal, warnings);
    try {
      for (int i = 0; i < paths.size(); i++) {
        Path path = paths.get(i);
        if (i == 0 || isStandardInput(path) || !Files.isRegularFile(path)) {
          recordings.open.put(i, recordings.note(Recording.open(path, terminal, warnings)));
        } else {
          recordings.note(Recording.open(path, terminal, givenInItsTurn -> {})).close();
        }
      }
    } catch (BadInputException e) {
      recordings.close();
      throw e;
    }
    return recordings;
  }

  private Recording note(Recording recording) {
    allRecorded &= recording.traffic().isRecording();
    return recording;
  }

  /** Whether every file is a station's own recording. */
  boolean allRecorded() {
    return allRecorded;
  }

  private static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** Closes the file before, and gives the next. */
  Optional<Recording> next() throws BadInputException {
    Optional.ofNullable(open.remove(played - 1)).ifPresent(Recording::close);
    if (played == paths.size()) {
      return Optional.empty();
    } else if (!open.containsKey(played)) {
      open.put(played, Recording.open(paths.get(played), terminal, warnings));
    }
    return Optional.ofNullable(open.get(played++));
  }

  @Override
  public void close() {
    open.values().forEach(Recording::close);
  }
}
