package org.wayguard.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Homes;
import org.wayguard.api.settings.Settings;
import picocli.CommandLine;

/** {@code wayguard config set}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=config set")
@CommandLine.Command(
    description = "Changes and stores settings, all or none, between two messages.",
    footer =
        "%nExample:%n  wayguard config set threshold.maxAge=1.5 station.stagesOff=margin --home car")
public final class ConfigSetCommand extends ConfigCommand {
  @CommandLine.Parameters(paramLabel = "PID.KEY=VALUE", description = "The new values.")
  private List<String> assignments = new ArrayList<>();

  @CommandLine.Option(
      names = "--default",
      paramLabel = "PID.KEY",
      description =
          "Puts a setting back to its default, or removes all of one such as vehicle~car1; may be repeated.")
  private Set<String> unset = new LinkedHashSet<>();

  @Activate
  public ConfigSetCommand(@Reference LayeredSettings settings, @Reference Homes homes) {
    super(settings, homes);
  }

  @Override
  boolean makesHome() {
    return true;
  }

  @Override
  void run(SettingsStore store, Terminal terminal) throws BadInputException, IOException {
    if (assignments.isEmpty() && unset.isEmpty()) {
      throw new BadInputException("nothing to set: give PID.KEY=VALUE or --default PID.KEY");
    }
    boolean nameThenValue = assignments.size() == 2 && !assignments.get(0).contains("=");
    Map<String, String> values =
        Settings.assignments(nameThenValue ? List.of(String.join("=", assignments)) : assignments);
    settings.change(values, unset, "config set");
    show(
        Stream.concat(values.keySet().stream(), unset.stream()).collect(Collectors.toSet()),
        terminal);
  }
}
