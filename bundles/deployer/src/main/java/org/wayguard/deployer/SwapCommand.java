package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Path;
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
import picocli.CommandLine;

/** {@code wayguard bundle swap}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=bundle swap")
@CommandLine.Command(
    description =
        "Checks a signed bundle and lets it decide, on probation, without losing a message. A new symbolic name adds a stage or an application.",
    footer = "%nExample:%n  wayguard bundle swap kalman-stage.jar --home car")
public final class SwapCommand extends StationCommand {
  @CommandLine.Parameters(paramLabel = "JAR", description = "A signed bundle.")
  private Path jar;

  @Activate
  public SwapCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Deployer deployer) {
    super(deployer);
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    return print(deployer().swap(jar, jar.toString()), terminal);
  }
}
