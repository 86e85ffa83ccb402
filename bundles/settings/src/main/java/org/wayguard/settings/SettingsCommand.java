package org.wayguard.settings;

import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import org.wayguard.tables.FormatOption;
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
    SettingRows.print(
        SettingRows.matching(settings.all(), prefix), format.format(), true, terminal);
    return 0;
  }
}
