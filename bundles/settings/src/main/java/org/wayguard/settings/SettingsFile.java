package org.wayguard.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.settings.Settings;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/**
 * The text form of settings: a line of {@code PID.KEY=VALUE} for each, and comments after {@code
 * #}.
 */
final class SettingsFile {
  private static final int MAX_LINE = 65_536;
  private static final int MAX_LINES = 10_000;
  private static final int MAX_BYTES = 1 << 20;

  private SettingsFile() {}

  static Map<String, String> read(Path path) throws BadInputException {
    if (path.toFile().length() == 0) {
      return new LinkedHashMap<>();
    }
    try (InputFile file = InputFile.open(path, warning -> {})) {
      return values(file);
    }
  }

  /** Refuses a text that could not be read again from its file. */
  static void requireReadable(Path path, String text) throws BadInputException {
    if (!text.isEmpty()) {
      values(inMemory(path.toString(), text.getBytes(StandardCharsets.UTF_8)));
    }
  }

  private static Map<String, String> values(InputFile file) throws BadInputException {
    Map<String, String> values = new LinkedHashMap<>();
    for (TextLines.Line line : lines(file)) {
      try {
        add(line, values);
      } catch (BadInputException e) {
        throw new BadInputException(
            file.name() + ", line " + line.number() + ": " + e.getMessage(), e);
      }
    }
    return values;
  }

  private static List<TextLines.Line> lines(InputFile file) throws BadInputException {
    Bytes content = file.read(MAX_BYTES + 1);
    TextLines lines = inMemory(file.name(), content.toArray()).lines(MAX_LINE);
    List<TextLines.Line> all = new ArrayList<>();
    for (Optional<TextLines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      all.add(line.get());
      if (line.get().tooLong() || all.size() > MAX_LINES || content.length() > MAX_BYTES) {
        throw file.fault(
            "the limits are 1 MiB, and " + MAX_LINES + " lines of " + MAX_LINE + " characters");
      }
    }
    return all;
  }

  private static InputFile inMemory(String name, byte[] content) throws BadInputException {
    return InputFile.of(name, new ByteArrayInputStream(content), warning -> {});
  }

  /** The file's lines, for their comments; none if it is no text. */
  static List<String> linesOrNone(Path path) {
    try (InputFile file = InputFile.open(path, warning -> {})) {
      return lines(file).stream().map(TextLines.Line::text).toList();
    } catch (BadInputException unreadable) {
      return List.of();
    }
  }

  /**
   * The first bytes of the file, enough to tell whether it has changed; absent if it cannot be
   * read.
   */
  static Optional<Bytes> content(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return Optional.of(Bytes.of(in.readNBytes(MAX_BYTES + 1)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * The text of {@code lines} with just these values: each in its old place, new ones at the end.
   */
  static String rewrite(List<String> lines, Map<String, String> values) {
    Map<String, String> rest = new TreeMap<>(values);
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      String name = line.replaceFirst("=.*", "").strip();
      if (line.isBlank() || name.startsWith("#")) {
        text.append(line).append('\n');
      } else if (rest.containsKey(name)) {
        text.append(name).append('=').append(rest.remove(name)).append('\n');
      }
    }
    rest.forEach((name, value) -> text.append(name).append('=').append(value).append('\n'));
    return text.toString();
  }

  private static void add(TextLines.Line line, Map<String, String> values)
      throws BadInputException {
    String text = line.text().strip();
    if (text.isEmpty() || text.startsWith("#")) {
      return;
    } else if (text.indexOf(TextLines.UNKNOWN) >= 0) {
      throw new BadInputException("a character is not UTF-8; save or type it as UTF-8");
    }
    for (Map.Entry<String, String> value : Settings.assignments(List.of(text)).entrySet()) {
      if (values.put(value.getKey(), value.getValue()) != null) {
        throw new BadInputException(value.getKey() + " is set twice");
      }
    }
  }
}
