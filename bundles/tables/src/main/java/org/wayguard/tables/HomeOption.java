package org.wayguard.tables;

import java.nio.file.Path;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;

/**
 * The option {@code --home}, as a picocli mixin. The launcher hands a command with it to the
 * station that runs there; only if none does, the command runs in a process of its own.
 */
public final class HomeOption {
  @CommandLine.Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "The station's home folder.")
  private Path folder;

  public Path folder() {
    return folder;
  }

  /** The error of a command that needs a running station and has found none. */
  public BadInputException notRunning() {
    return new BadInputException(
        folder
            + ": no station is running here; start one with 'wayguard run --home "
            + folder
            + "'");
  }
}
