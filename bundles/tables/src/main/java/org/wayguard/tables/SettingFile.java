package org.wayguard.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;

/**
 * A file that a setting names, found as {@link Home#locate} does. Each error starts with the
 * setting.
 *
 * @param setting its full name, such as {@code track.map}
 * @param name its value
 * @param home absent while no station runs
 */
public record SettingFile(String setting, String name, Optional<Path> home) {
  /** Makes something of a file or a text. */
  public interface Reading<S, T> {
    T of(S source) throws BadInputException;
  }

  /** False for a file that may lie in a home which is not known yet. A check passes over that. */
  public boolean findable() {
    try {
      return home.isPresent() || Path.of(name).isAbsolute() || Files.exists(Path.of(name));
    } catch (InvalidPathException e) {
      return true; // Reading it tells what is wrong.
    }
  }

  public <T> T read(Consumer<String> warnings, Reading<InputFile, T> reading)
      throws BadInputException {
    try {
      Path path = path();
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

  /** The whole text, with a line feed after each line. */
  public String text(int maxLength) throws BadInputException {
    return read(
        warning -> {},
        file -> {
          TextLines lines = file.lines(maxLength);
          if (lines.binary()) {
            throw file.fault("is not a text file");
          }
          StringBuilder text = new StringBuilder();
          for (var line = lines.next(); line.isPresent(); line = lines.next()) {
            text.append(line.get().text()).append('\n');
            if (text.length() > maxLength) {
              throw file.fault("has more than " + maxLength + " characters");
            }
          }
          return text.toString();
        });
  }

  /**
   * The value of a pair of settings, of which one holds a text and this one a file with it.
   *
   * @param other the full name of the one that holds {@code text}
   */
  public <T> Optional<T> orText(String other, String text, int maxLength, Reading<String, T> parser)
      throws BadInputException {
    if (text.isEmpty() && name.isEmpty()) {
      return Optional.empty();
    } else if (!text.isEmpty() && !name.isEmpty()) {
      throw new BadInputException("set " + other + " or " + setting + ", not both");
    }
    String content = text.isEmpty() ? text(maxLength) : text;
    try {
      return Optional.of(parser.of(content));
    } catch (BadInputException e) {
      throw text.isEmpty()
          ? fault(String.valueOf(e.getMessage()))
          : new BadInputException(other + ": " + e.getMessage(), e);
    }
  }

  /** An error in what was read from it. */
  public BadInputException fault(String problem) {
    return new BadInputException(setting + ": " + path() + ": " + problem);
  }

  /** Changes when the file does. */
  public String version() {
    try {
      Path path = path();
      return path + " " + Files.size(path) + " " + Files.getLastModifiedTime(path);
    } catch (IOException | InvalidPathException e) {
      return name;
    }
  }

  private Path path() {
    return Home.locate(Path.of(name), home);
  }
}
