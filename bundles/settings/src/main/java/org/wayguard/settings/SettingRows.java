package org.wayguard.settings;

import java.io.IOException;
import java.util.List;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.settings.Settings;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;

/** Prints settings, for people as they are typed, and otherwise as rows. */
final class SettingRows {
  private static final List<String> COLUMNS =
      List.of("name", "value", "default", "range", "description");

  private SettingRows() {}

  /** The setting of that name, or else all whose names start like it. */
  static List<Settings.Setting> matching(List<Settings.Setting> all, String prefix)
      throws BadInputException {
    List<Settings.Setting> exact =
        all.stream().filter(setting -> setting.name().equals(prefix)).toList();
    List<Settings.Setting> chosen =
        exact.isEmpty()
            ? all.stream().filter(setting -> setting.name().startsWith(prefix)).toList()
            : exact;
    if (chosen.isEmpty()) {
      throw Catalogue.unknown(prefix, all.stream().map(Settings.Setting::name).toList());
    }
    return chosen;
  }

  static void print(
      List<Settings.Setting> settings, Format format, boolean explained, Terminal terminal)
      throws IOException {
    if (format == Format.TABLE) {
      for (Settings.Setting setting : settings) {
        terminal.println(setting.name() + "=" + setting.value());
        if (explained) {
          terminal.println("    " + setting.description());
          terminal.println(
              "    It takes "
                  + setting.range()
                  + "; the default is '"
                  + setting.defaultValue()
                  + "'.");
        }
      }
      return;
    }
    try (RowWriter rows = RowWriter.open(format, terminal.out(), COLUMNS)) {
      for (Settings.Setting setting : settings) {
        rows.write(
            Fields.of("name", setting.name())
                .and("value", setting.value())
                .and("default", setting.defaultValue())
                .and("range", setting.range())
                .and("description", setting.description()));
      }
    }
  }
}
