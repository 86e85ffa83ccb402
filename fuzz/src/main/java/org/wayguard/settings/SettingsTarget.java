package org.wayguard.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Values;

/** Opens the reader of {@code settings.conf} to the fuzzer. */
public final class SettingsTarget {
  private SettingsTarget() {}

  /** Rewriting a file with its own values must change none of them. */
  public static void read(Path file) throws BadInputException, IOException {
    Map<String, String> values = SettingsFile.read(file);
    Files.writeString(file, SettingsFile.rewrite(SettingsFile.linesOrNone(file), values));
    // A value with a control character is refused later, and so is never written.
    if (Values.printable(values.toString()).equals(values.toString())
        && !SettingsFile.read(file).equals(values)) {
      throw new AssertionError(values + " came back as " + SettingsFile.read(file));
    }
  }
}
