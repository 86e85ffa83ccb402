package org.wayguard.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Homes;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.HomeOption;
import picocli.CommandLine;

/**
 * What the {@code config} commands share: they work on a running station, and on a stopped one's
 * home.
 */
abstract class ConfigCommand implements Command {
  final LayeredSettings settings;
  private final Homes homes;

  @CommandLine.Mixin private HomeOption home;
  @CommandLine.Mixin FormatOption format;

  ConfigCommand(LayeredSettings settings, Homes homes) {
    this.settings = settings;
    this.homes = homes;
  }

  abstract void run(SettingsStore store, Terminal terminal) throws BadInputException, IOException;

  @Override
  public final int run(Terminal terminal) throws BadInputException, IOException {
    if (settings.store().isPresent()) {
      run(settings.store().orElseThrow(), terminal);
      return 0;
    } else if (!makesHome() && !Files.isDirectory(home.folder())) {
      throw new BadInputException(home.folder() + ": no such folder");
    }
    try (Homes.Lease lease = homes.open(home.folder())) {
      settings.attach(lease.home());
      run(settings.store().orElseThrow(), terminal);
    }
    return 0;
  }

  /** Whether it may set up a home that does not exist yet. */
  boolean makesHome() {
    return false;
  }

  /** Prints the values that some settings have now. */
  final void show(Set<String> names, Terminal terminal) throws IOException {
    SettingRows.print(
        settings.all().stream().filter(setting -> names.contains(setting.name())).toList(),
        format.format(),
        false,
        terminal);
  }
}
