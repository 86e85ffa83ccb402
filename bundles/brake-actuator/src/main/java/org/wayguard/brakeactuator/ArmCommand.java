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

/** {@code wayguard brake arm}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=brake arm")
@CommandLine.Command(
    description = "Releases a vehicle's brake, at standstill and with its checklist passed.",
    footer = "%nExample:%n  wayguard brake arm --home car")
public final class ArmCommand extends BrakeCommand {
  @Activate
  public ArmCommand(@Reference Instances instances) {
    super(instances);
  }

  @Override
  void act(Brake brake) throws BadInputException {
    brake.arm();
  }
}
