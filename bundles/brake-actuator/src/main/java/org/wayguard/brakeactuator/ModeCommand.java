package org.wayguard.brakeactuator;

import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Command;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.tables.Values;
import picocli.CommandLine;

/** {@code wayguard brake mode}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=brake mode")
@CommandLine.Command(
    description = "Changes who drives a vehicle that stands. It must then be armed again.",
    footer = "%nExample:%n  wayguard brake mode remote --home car")
public final class ModeCommand extends BrakeCommand {
  @CommandLine.Parameters(paramLabel = "MODE", description = "self-driven, remote or manual.")
  private String mode;

  @Activate
  public ModeCommand(@Reference Instances instances) {
    super(instances);
  }

  @Override
  void act(Brake brake) throws BadInputException {
    brake.changeMode(
        Stream.of(DrivingMode.values())
            .filter(one -> Values.code(one).equalsIgnoreCase(mode))
            .findAny()
            .orElseThrow(
                () ->
                    new BadInputException("'" + mode + "' is not self-driven, remote or manual")));
  }
}
