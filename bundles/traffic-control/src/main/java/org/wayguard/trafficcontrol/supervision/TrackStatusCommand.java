package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.util.List;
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
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard track status}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=track status")
@CommandLine.Command(
    description = "Shows whether each vehicle may drive, and why not.",
    footer = "%nExample:%n  wayguard track status --home tc")
public final class TrackStatusCommand extends TrackCommand {
  private static final List<String> COLUMNS =
      List.of(
          "vehicle",
          "drivingAllowed",
          "brakeLevel",
          "reasons",
          "cause",
          "mode",
          "speed",
          "age",
          "signed");

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "One vehicle; all by default.")
  private Optional<String> vehicle = Optional.empty();

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @Activate
  public TrackStatusCommand(
      @Reference Instances instances,
      @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable Home station) {
    super(instances, station);
  }

  @Override
  void run(Supervisor supervisor, Terminal terminal) throws BadInputException, IOException {
    List<Fields> rows = rows(supervisor, vehicle);
    if (rows.isEmpty() && vehicle.isPresent()) {
      throw new BadInputException("no vehicle " + vehicle.get() + " has reported its state");
    } else if (supervisor.stops().all()) {
      terminal.warn("an operator has stopped all vehicles");
    }
    try (RowWriter out = RowWriter.open(format.format(), terminal.out(), COLUMNS)) {
      for (Fields row : rows) {
        out.write(row);
      }
    }
  }
}
