package org.wayguard.brakeactuator;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Command;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Brake;
import picocli.CommandLine;

/** {@code wayguard brake stop}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=brake stop")
@CommandLine.Command(
    description = "Applies a vehicle's brake, until it is armed again.",
    footer = "%nExample:%n  wayguard brake stop --home car")
public final class StopCommand extends BrakeCommand {
  @Activate
  public StopCommand(@Reference Instances instances) {
    super(instances);
  }

  @Override
  void act(Brake brake) throws BadInputException {
    brake.applyBrake();
    if (brake.brakeStatus().state().equals(Actuator.OFF)) {
      throw Actuator.notConfigured();
    }
  }
}
