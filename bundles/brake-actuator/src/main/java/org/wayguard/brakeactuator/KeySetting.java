package org.wayguard.brakeactuator;

import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;
import org.wayguard.trackmessages.CommandKey;

/** Reads the command key from {@code brake.key} or {@code brake.keyFile}. */
final class KeySetting {
  private static final int MAX_LINE = 256;

  private KeySetting() {}

  static Optional<CommandKey> read(String text, String file, Optional<Path> home)
      throws BadInputException {
    if (!text.isEmpty() && !file.isEmpty()) {
      throw new BadInputException("give brake.key or brake.keyFile, not both");
    }
    try {
      if (!file.isEmpty()) {
        return Optional.of(inFile(Home.locate(Path.of(file), home)));
      }
      return text.isEmpty() ? Optional.empty() : Optional.of(CommandKey.parse(text));
    } catch (BadInputException e) {
      throw new BadInputException(
          (file.isEmpty() ? "brake.key: " : "brake.keyFile: ") + e.getMessage(), e);
    }
  }

  private static CommandKey inFile(Path path) throws BadInputException {
    try (InputFile file = InputFile.open(path, warning -> {})) {
      TextLines lines = file.lines(MAX_LINE);
      Optional<TextLines.Line> line = lines.next();
      while (line.isPresent() && line.get().text().isBlank()) {
        line = lines.next();
      }
      return CommandKey.parse(line.map(TextLines.Line::text).orElse(""));
    }
  }
}
