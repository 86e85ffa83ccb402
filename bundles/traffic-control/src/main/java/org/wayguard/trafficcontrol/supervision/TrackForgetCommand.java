package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.util.List;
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
import org.wayguard.tables.Values;
import picocli.CommandLine;

/** {@code wayguard track forget}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=track forget")
@CommandLine.Command(
    description = "Takes a silent vehicle off the ground, so that it is no obstacle any more.",
    footer = "%nExample:%n  wayguard track forget car1 --home tc")
public final class TrackForgetCommand extends TrackCommand {
  @CommandLine.Parameters(paramLabel = "ID", description = "A * at its end stands for anything.")
  private String vehicle = "";

  @Activate
  public TrackForgetCommand(
      @Reference Instances instances,
      @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable Home station) {
    super(instances, station);
  }

  @Override
  void run(Supervisor supervisor, Terminal terminal) throws BadInputException, IOException {
    List<String> gone = supervisor.forget(vehicle);
    if (gone.isEmpty()) {
      throw new BadInputException("no vehicle " + vehicle + " is silent");
    }
    terminal.println("forgot " + Values.printable(String.join(", ", gone)));
  }
}
