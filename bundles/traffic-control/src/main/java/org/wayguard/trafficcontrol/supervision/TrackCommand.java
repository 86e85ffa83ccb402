package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.tables.HomeOption;
import picocli.CommandLine;

/** What the commands under {@code wayguard track} share. */
abstract class TrackCommand implements Command {
  @CommandLine.Mixin private HomeOption home = new HomeOption();

  private final Instances instances;
  private final @Nullable Home station;

  TrackCommand(Instances instances, @Nullable Home station) {
    this.instances = instances;
    this.station = station;
  }

  @Override
  public final int run(Terminal terminal) throws BadInputException, IOException {
    if (station == null) {
      throw home.notRunning();
    }
    Supervisor supervisor =
        instances
            .find(Supervisor.class)
            .orElseThrow(
                () -> new BadInputException(home.folder() + ": traffic control is not running"));
    try {
      run(supervisor, terminal);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    return 0;
  }

  abstract void run(Supervisor supervisor, Terminal terminal) throws BadInputException, IOException;

  static List<Fields> rows(Supervisor supervisor, Optional<String> vehicle) {
    return supervisor.rows().stream()
        .filter(row -> vehicle.isEmpty() || vehicle.get().equals(row.get("vehicle")))
        .toList();
  }
}
