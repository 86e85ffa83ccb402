package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/** A file that a setting names. */
record SettingFile(String setting, String name, Optional<Path> home) {
  /** Makes something of a file. */
  interface Reading<T> {
    T of(InputFile file) throws BadInputException;
  }

  /** Reads it, with the setting's name before any error. */
  <T> T read(Consumer<String> warnings, Reading<T> reading) throws BadInputException {
    try {
      Path path = Home.locate(Path.of(name), home);
      // Opening a pipe could wait for ever.
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new BadInputException(path + ": is not a plain file");
      }
      try (InputFile file = InputFile.open(path, warnings)) {
        return reading.of(file);
      }
    } catch (BadInputException | InvalidPathException e) {
      throw new BadInputException(setting + ": " + e.getMessage(), e);
    }
  }

  /** Reads a text whole, and names the file in the parser's error. */
  <T> T parse(int maxBytes, Parser<T> parser) throws BadInputException {
    return read(
        warning -> {},
        file -> {
          StringBuilder text = new StringBuilder();
          TextLines lines = file.lines(maxBytes);
          for (Optional<TextLines.Line> line = lines.next();
              line.isPresent();
              line = lines.next()) {
            text.append(line.get().text()).append('\n');
            if (line.get().tooLong() || text.length() > maxBytes) {
              throw file.fault("has more than " + maxBytes + " characters");
            }
          }
          try {
            return parser.of(text.toString());
          } catch (BadInputException e) {
            throw file.fault(String.valueOf(e.getMessage()));
          }
        });
  }

  /** Makes something of a text. */
  interface Parser<T> {
    T of(String text) throws BadInputException;
  }

  /**
   * The value of a pair of settings, of which one holds a text and this one a file with it.
   *
   * @param other the full name of the one that holds {@code text}
   */
  <T> Optional<T> orText(String other, String text, int maxBytes, Parser<T> parser)
      throws BadInputException {
    if (text.isEmpty()) {
      return name.isEmpty() ? Optional.empty() : Optional.of(parse(maxBytes, parser));
    } else if (!name.isEmpty()) {
      throw new BadInputException("set " + other + " or " + setting + ", but not both");
    }
    try {
      return Optional.of(parser.of(text));
    } catch (BadInputException e) {
      throw new BadInputException(other + ": " + e.getMessage(), e);
    }
  }

  /** Changes when the file does. */
  String version() {
    try {
      Path path = Home.locate(Path.of(name), home);
      return path + " " + Files.size(path) + " " + Files.getLastModifiedTime(path);
    } catch (IOException | InvalidPathException e) {
      return name;
    }
  }
}
