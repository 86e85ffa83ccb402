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

/** {@code wayguard bundle shadow}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=bundle shadow")
@CommandLine.Command(
    description =
        "Shows a signed bundle the live traffic without letting it decide; 'bundle list' tells where it disagrees.",
    footer = "%nExample:%n  wayguard bundle shadow kalman-stage.jar --home car")
public final class ShadowCommand extends StationCommand {
  @CommandLine.Parameters(paramLabel = "JAR", description = "A signed bundle.")
  private Path jar;

  @Activate
  public ShadowCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Deployer deployer) {
    super(deployer);
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    return print(deployer().shadow(jar), terminal);
  }
}
