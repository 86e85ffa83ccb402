package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads folders whole, so that no caller holds one open. */
final class Folders {
  private Folders() {}

  /** What lies directly in a folder, by name; nothing if the folder is missing. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
