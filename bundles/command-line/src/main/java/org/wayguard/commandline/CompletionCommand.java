package org.wayguard.commandline;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code wayguard completion}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=" + CompletionCommand.WORD)
@CommandLine.Command(
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = "%nExample:%n  source <(wayguard completion)")
public final class CompletionCommand implements Command {
  static final String WORD = "completion";

  @CommandLine.Spec private CommandSpec spec;

  @Override
  public int run(Terminal terminal) throws IOException {
    terminal.println(
        AutoComplete.bash(spec.root().name(), spec.root().commandLine()).stripTrailing());
    return 0;
  }
}
