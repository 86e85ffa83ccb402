package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import picocli.CommandLine;

/** {@code wayguard track resume}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=track resume")
@CommandLine.Command(
    description = "Lifts an operator's stop. Each vehicle's brake must still be armed.",
    footer = "%nExample:%n  wayguard track resume car1 --home tc")
public final class TrackResumeCommand extends TrackCommand {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "One vehicle; by default every stop is lifted.")
  private Optional<String> vehicle = Optional.empty();

  @Activate
  public TrackResumeCommand(
      @Reference Instances instances,
      @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable Home station) {
    super(instances, station);
  }

  @Override
  void run(Supervisor supervisor, Terminal terminal) throws BadInputException, IOException {
    if (vehicle.isPresent() && supervisor.stops().all()) {
      throw new BadInputException(
          "all vehicles are stopped; lift that with 'track resume' and no ID");
    } else if (vehicle.isPresent() && !supervisor.stops().holds(vehicle.get())) {
      terminal.warn(vehicle.get() + " was not stopped by an operator");
    }
    supervisor.resumeTraffic(vehicle);
    terminal.println("resumed " + vehicle.orElse("all vehicles"));
  }
}
