package org.wayguard.mqtt;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/** A text file that a setting names. */
record SettingFile(String key, Path path) {
  private static final int MAX_LINE = 16_384;

  /** A system's whole bundle of authorities has a few thousand. */
  private static final int MAX_LINES = 50_000;

  /** Absent for an empty setting, and for a file that may lie in a home which is not known yet. */
  static Optional<SettingFile> of(String key, String text, Optional<Path> home) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Path typed = Path.of(text);
    return home.isPresent() || typed.isAbsolute() || Files.exists(typed)
        ? Optional.of(new SettingFile(key, Home.locate(typed, home)))
        : Optional.empty();
  }

  List<String> lines() throws BadInputException {
    List<String> lines = new ArrayList<>();
    try (InputFile file = InputFile.open(path, warning -> {})) {
      TextLines text = file.lines(MAX_LINE);
      if (text.binary()) {
        throw file.fault("it is not a text file");
      }
      for (var line = text.next(); line.isPresent(); line = text.next()) {
        if (line.get().tooLong() || lines.size() == MAX_LINES) {
          throw file.fault("it is too long");
        }
        lines.add(line.get().text());
      }
    } catch (BadInputException e) {
      throw new BadInputException("mqtt." + key + ": " + e.getMessage(), e);
    }
    return lines;
  }

  BadInputException fault(String problem) {
    return new BadInputException("mqtt." + key + ": " + path + ": " + problem);
  }
}
