package org.wayguard.console;

import java.io.IOException;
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
import org.wayguard.tables.HomeOption;
import picocli.CommandLine;

/** {@code wayguard console}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=console")
@CommandLine.Command(
    description =
        "Prints the link to a running station's console, with the token that lets it change the station.",
    footer = "%nExample:%n  wayguard console --home car")
public final class ConsoleCommand implements Command {
  private final @Nullable ConsoleComponent console;

  @CommandLine.Mixin private HomeOption home;

  @CommandLine.Option(
      names = "--new-token",
      description = "Replaces the token first, which locks out every earlier link.")
  private boolean renew;

  @CommandLine.Option(
      names = "--caption",
      paramLabel = "TEXT",
      description = "Shows a banner in every open console instead; an empty text takes it away.")
  private @Nullable String caption;

  @Activate
  public ConsoleCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable ConsoleComponent console) {
    this.console = console;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    if (console == null) {
      throw home.notRunning();
    }
    if (renew) {
      console.renewToken();
    }
    if (caption != null) {
      console.caption(caption);
    } else {
      terminal.println(console.link());
    }
    return 0;
  }
}
