package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Files;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.HomeOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard bundle journal}. It only reads, so the station may be running or not. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=bundle journal")
@CommandLine.Command(
    description =
        "Shows what ran when: starts, swaps, rollbacks, refusals and changes of settings, oldest first.",
    footer = "%nExample:%n  wayguard bundle journal --home car")
public final class JournalCommand implements Command {
  private final Optional<Deployer> deployer;

  @CommandLine.Mixin private HomeOption home;
  @CommandLine.Mixin private FormatOption format;

  @Activate
  public JournalCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Deployer deployer) {
    this.deployer = Optional.ofNullable(deployer);
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    deployer.ifPresent(running -> running.journal().flush());
    List<JournalEntry> entries =
        Files.isDirectory(home.folder()) ? Journal.read(home.folder(), terminal::warn) : List.of();
    if (entries.isEmpty()) {
      throw new BadInputException(
          home.folder() + ": there is no journal, since no station has run here");
    }
    try (RowWriter rows =
        RowWriter.open(
            format.format(),
            terminal.out(),
            List.of("time", "event", "name", "version", "source", "detail"))) {
      for (JournalEntry entry : entries) {
        rows.write(
            Fields.of(
                    "time",
                    format.format() == Format.TABLE
                        ? entry.time().truncatedTo(ChronoUnit.SECONDS).toString()
                        : entry.time())
                .and("event", entry.event())
                .and("name", entry.subject().map(JournalEntry.Subject::name))
                .and("version", entry.subject().map(JournalEntry.Subject::version))
                .and("source", entry.subject().map(JournalEntry.Subject::source))
                .and("detail", entry.detail()));
      }
    }
    return 0;
  }
}
