package org.wayguard.replay;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.trafficfiles.RecordingName;

/** Finds the files of a home or of a folder of recordings. */
final class RecordingFolders {
  private RecordingFolders() {}

  /** The paths with each folder replaced by its recordings, oldest first. */
  static List<Path> expand(List<Path> paths, Consumer<String> warnings) throws BadInputException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      Path inHome = path.resolve(RecordingName.FOLDER);
      if (path.toString().equals("-") || !Files.isDirectory(path)) {
        files.add(path);
      } else {
        files.addAll(list(Files.isDirectory(inHome) ? inHome : path, warnings));
      }
    }
    return files;
  }

  private static List<Path> list(Path folder, Consumer<String> warnings) throws BadInputException {
    List<Path> files = new ArrayList<>();
    try {
      for (RecordingName name : RecordingName.list(folder)) {
        if (Files.size(name.path()) > 0) {
          files.add(name.path());
        } else {
          warnings.accept(name.path() + ": is empty, as after a power cut, and is passed over");
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + ": cannot be read: "
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
          e);
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          folder + ": is a folder without a station's recordings; name the files in it");
    }
    return files;
  }
}
