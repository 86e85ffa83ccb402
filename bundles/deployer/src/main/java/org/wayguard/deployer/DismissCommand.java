package org.wayguard.deployer;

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
import picocli.CommandLine;

/** {@code wayguard bundle dismiss}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=bundle dismiss")
@CommandLine.Command(
    description = "Ends a shadow run.",
    footer = "%nExample:%n  wayguard bundle dismiss kalman-stage --home car")
public final class DismissCommand extends StationCommand {
  @CommandLine.Parameters(
      paramLabel = "NAME",
      description = "The symbolic name, or a form of it such as kalman-stage.")
  private String name;

  @Activate
  public DismissCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Deployer deployer) {
    super(deployer);
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    return print(deployer().dismiss(name), terminal);
  }
}
