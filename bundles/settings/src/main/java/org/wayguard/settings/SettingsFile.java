package org.wayguard.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/**
 * The text form of settings: a line of {@code PID.KEY=VALUE} for each, and comments after {@code
 * #}.
 */
final class SettingsFile {
  private static final int MAX_LINE = 65_536;
  private static final int MAX_SETTINGS = 10_000;

  private SettingsFile() {}

  static Map<String, String> read(Path path) throws BadInputException {
    Map<String, String> values = new LinkedHashMap<>();
    if (path.toFile().length() == 0) {
      return values;
    }
    try (InputFile file = InputFile.open(path, warning -> {})) {
      TextLines lines = file.lines(MAX_LINE);
      for (Optional<TextLines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
        try {
          add(line.get(), values);
        } catch (BadInputException e) {
          throw new BadInputException(
              path + ", line " + line.get().number() + ": " + e.getMessage(), e);
        }
      }
    }
    return values;
  }

  private static void add(TextLines.Line line, Map<String, String> values)
      throws BadInputException {
    String text = line.text().strip();
    if (text.isEmpty() || text.startsWith("#")) {
      return;
    } else if (line.tooLong() || values.size() == MAX_SETTINGS) {
      throw new BadInputException(
          "the limits are " + MAX_SETTINGS + " settings of " + MAX_LINE + " characters");
    } else if (text.indexOf(TextLines.UNKNOWN) >= 0) {
      throw new BadInputException("a character is not UTF-8; save the file as UTF-8");
    }
    for (Map.Entry<String, String> value : Settings.assignments(List.of(text)).entrySet()) {
      if (values.put(value.getKey(), value.getValue()) != null) {
        throw new BadInputException(value.getKey() + " is set twice");
      }
    }
  }
}
