package org.wayguard.settings;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Homes;
import picocli.CommandLine;

/** {@code wayguard config rollback}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=config rollback")
@CommandLine.Command(
    description = "Brings back an earlier revision of the settings, as a new revision.",
    footer = "%nExample:%n  wayguard config rollback 3 --home car")
public final class ConfigRollbackCommand extends ConfigCommand {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "REVISION",
      description = "From 'config history'; by default the one before the last.")
  private Optional<Integer> number = Optional.empty();

  @Activate
  public ConfigRollbackCommand(@Reference LayeredSettings settings, @Reference Homes homes) {
    super(settings, homes);
  }

  @Override
  void run(SettingsStore store, Terminal terminal) throws BadInputException, IOException {
    List<Integer> numbers = store.numbers();
    if (number.isEmpty() && numbers.size() < 2) {
      throw new BadInputException(
          "the settings have not been changed, so there is nothing to roll back");
    }
    Revision revision = store.revision(number.orElseGet(() -> numbers.get(numbers.size() - 2)));
    Set<String> names = Layers.differences(settings.stored(), revision.values());
    settings.restore(revision);
    show(names, terminal);
  }
}
