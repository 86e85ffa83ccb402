package org.wayguard.settings;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Homes;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard config history}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=config history")
@CommandLine.Command(
    description =
        "Lists the revisions of a station's settings, oldest first, with what each changed.",
    footer = "%nExample:%n  wayguard config history --home car")
public final class ConfigHistoryCommand extends ConfigCommand {
  @Activate
  public ConfigHistoryCommand(@Reference LayeredSettings settings, @Reference Homes homes) {
    super(settings, homes);
  }

  @Override
  void run(SettingsStore store, Terminal terminal) throws BadInputException, IOException {
    // Any value may be a password, unless an installed bundle says that it is not.
    Predicate<String> open = settings.openNames();
    try (RowWriter rows =
        RowWriter.open(
            format.format(), terminal.out(), List.of("revision", "time", "cause", "changes"))) {
      Map<String, String> before = Map.of();
      for (int number : store.numbers()) {
        Revision revision = store.revision(number);
        List<String> changes = new ArrayList<>();
        for (String name : Layers.differences(before, revision.values())) {
          String value = revision.values().get(name);
          changes.add(
              value == null
                  ? name + " back to its default"
                  : name + "=" + (open.test(name) ? value : Definition.HIDDEN));
        }
        Object time =
            format.format() == Format.TABLE
                ? revision.time().truncatedTo(ChronoUnit.SECONDS).toString()
                : revision.time();
        rows.write(
            Fields.of("revision", number)
                .and("time", time)
                .and("cause", revision.cause())
                .and("changes", changes));
        before = revision.values();
      }
    }
  }
}
