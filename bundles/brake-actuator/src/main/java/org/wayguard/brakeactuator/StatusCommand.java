package org.wayguard.brakeactuator;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Command;
import org.wayguard.api.ground.Brake;
import picocli.CommandLine;

/** {@code wayguard brake status}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=brake status")
@CommandLine.Command(
    description = "Shows what a vehicle's brake does, why, and its checklist.",
    footer = "%nExample:%n  wayguard brake status --home car")
public final class StatusCommand extends BrakeCommand {
  @Activate
  public StatusCommand(@Reference Instances instances) {
    super(instances);
  }

  @Override
  void act(Brake brake) {}
}
