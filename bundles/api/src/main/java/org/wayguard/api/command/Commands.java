package org.wayguard.api.command;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs command lines. */
@ProviderType
public interface Commands {
  /** Runs the command that {@code arguments} name, prints any error, and gives the exit status. */
  int execute(List<String> arguments, Terminal terminal);
}
