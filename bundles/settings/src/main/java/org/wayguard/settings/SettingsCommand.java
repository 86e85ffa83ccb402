package org.wayguard.settings;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.settings.Settings;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard settings}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=settings")
@CommandLine.Command(
    description = "Lists the settings with their values, defaults and ranges.",
    footer = "%nExample:%n  wayguard settings kalman")
public final class SettingsCommand implements Command {
  private final Settings settings;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "PREFIX",
      description = "Only the settings whose names start like this.")
  private String prefix = "";

  @CommandLine.Mixin private FormatOption format;

  @Activate
  public SettingsCommand(@Reference Settings settings) {
    this.settings = settings;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    List<Settings.Setting> chosen =
        settings.all().stream().filter(setting -> setting.name().startsWith(prefix)).toList();
    if (chosen.isEmpty()) {
      throw new BadInputException("no setting starts with '" + prefix + "'");
    }
    if (format.format() == Format.TABLE) {
      for (Settings.Setting setting : chosen) {
        terminal.println(setting.name() + "=" + setting.value());
        terminal.println("    " + setting.description());
        terminal.println(
            "    It takes "
                + setting.range()
                + "; the default is '"
                + setting.defaultValue()
                + "'.");
      }
      return 0;
    }
    List<String> columns = List.of("name", "value", "default", "range", "description");
    try (RowWriter rows = RowWriter.open(format.format(), terminal.out(), columns)) {
      for (Settings.Setting setting : chosen) {
        rows.write(
            Fields.of("name", setting.name())
                .and("value", setting.value())
                .and("default", setting.defaultValue())
                .and("range", setting.range())
                .and("description", setting.description()));
      }
    }
    return 0;
  }
}
