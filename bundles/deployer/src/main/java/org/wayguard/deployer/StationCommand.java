package org.wayguard.deployer;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.HomeOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** What the {@code bundle} commands that work inside a running station share. */
abstract class StationCommand implements Command {
  private final @Nullable Deployer deployer;

  @CommandLine.Mixin private HomeOption home;
  @CommandLine.Mixin FormatOption format;

  /** The deployer is absent where the command has found no station. */
  StationCommand(@Nullable Deployer deployer) {
    this.deployer = deployer;
  }

  final Deployer deployer() throws BadInputException {
    if (deployer == null) {
      throw home.notRunning();
    }
    return deployer;
  }

  final int print(Outcome outcome, Terminal terminal) throws IOException {
    if (format.format() == Format.TABLE) {
      terminal.println(outcome.subject() + " " + outcome.sentence());
    } else {
      try (RowWriter rows =
          RowWriter.open(format.format(), terminal.out(), List.copyOf(outcome.fields().keySet()))) {
        rows.write(outcome.fields());
      }
    }
    return 0;
  }
}
