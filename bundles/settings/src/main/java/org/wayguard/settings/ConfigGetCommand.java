package org.wayguard.settings;

import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Homes;
import picocli.CommandLine;

/** {@code wayguard config get}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=config get")
@CommandLine.Command(
    description = "Shows a station's settings.",
    footer = "%nExample:%n  wayguard config get kalman --home car")
public final class ConfigGetCommand extends ConfigCommand {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A setting, or the start of several names.")
  private String name = "";

  @Activate
  public ConfigGetCommand(@Reference LayeredSettings settings, @Reference Homes homes) {
    super(settings, homes);
  }

  @Override
  void run(SettingsStore store, Terminal terminal) throws BadInputException, IOException {
    SettingRows.print(SettingRows.matching(settings.all(), name), format.format(), false, terminal);
  }
}
