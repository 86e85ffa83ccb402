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
import org.wayguard.api.live.Home;
import picocli.CommandLine;

/** {@code wayguard track stop}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=track stop")
@CommandLine.Command(
    description = "Stops one vehicle or all, until 'track resume', across restarts too.",
    footer = "%nExample:%n  wayguard track stop car1 --home tc")
public final class TrackStopCommand extends TrackCommand {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "One vehicle; all by default.")
  private Optional<String> vehicle = Optional.empty();

  @Activate
  public TrackStopCommand(
      @Reference Instances instances,
      @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable Home station) {
    super(instances, station);
  }

  @Override
  void run(Supervisor supervisor, Terminal terminal) throws IOException {
    supervisor.stopTraffic(vehicle);
    if (vehicle.isPresent()
        && rows(supervisor, vehicle).stream().noneMatch(row -> row.containsKey("drivingAllowed"))) {
      terminal.warn(
          "no vehicle " + vehicle.get() + " is commanded from here just now; check its ID");
    }
    terminal.println("stopped " + vehicle.orElse("all vehicles"));
  }
}
