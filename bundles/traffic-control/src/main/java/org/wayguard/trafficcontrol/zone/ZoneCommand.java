package org.wayguard.trafficcontrol.zone;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard zone}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=zone")
@CommandLine.Command(
    description = {
      "Prints the ground that a vehicle can touch before an emergency stop has ended.",
      "The polygon is in metres from the centre of the rear axle, x forward and y to the left."
    },
    showDefaultValues = true,
    sortOptions = false,
    footer = "%nExample:%n  wayguard zone --speed 22.22 --position-error 0.5 --format jsonl")
public final class ZoneCommand implements Command {
  private static final int DECIMALS = 4;
  private static final double GRID = Math.pow(10, -DECIMALS);

  @CommandLine.Option(
      names = "--speed",
      required = true,
      paramLabel = "M/S",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Negative in reverse.")
  private double speed;

  @CommandLine.Option(names = "--width", paramLabel = "M", description = "Of the body.")
  private double width = Body.CAR.width();

  @CommandLine.Option(names = "--front", paramLabel = "M", description = "Rear axle to front end.")
  private double front = Body.CAR.front();

  @CommandLine.Option(names = "--rear", paramLabel = "M", description = "Rear axle to rear end.")
  private double rear = Body.CAR.rear();

  @CommandLine.Option(names = "--wheelbase", paramLabel = "M", description = "Axle to axle.")
  private double wheelbase = Limits.CAR.wheelbase();

  @CommandLine.Option(
      names = "--steering-angle",
      paramLabel = "DEGREES",
      description = "At full lock.")
  private double steeringAngle = Limits.CAR.steeringAngle();

  @CommandLine.Option(
      names = "--acceleration",
      paramLabel = "M/S2",
      description = "The most during the delay.")
  private double acceleration = Limits.CAR.acceleration();

  @CommandLine.Option(
      names = "--deceleration",
      paramLabel = "M/S2",
      description = "Of the emergency brake, positive.")
  private double deceleration = Limits.CAR.deceleration();

  @CommandLine.Option(
      names = "--delay",
      paramLabel = "S",
      description = "Until the brake acts in full.")
  private double delay = Limits.CAR.delay();

  @CommandLine.Option(
      names = "--friction",
      paramLabel = "G",
      description = "The most side grip. More makes the zone wider.")
  private double friction = Limits.CAR.friction();

  @CommandLine.Option(
      names = "--position-error",
      paramLabel = "M",
      description = "Added all round.")
  private double positionError;

  @CommandLine.Option(
      names = "--age",
      paramLabel = "S",
      description = "Of the speed and the position.")
  private double age;

  @CommandLine.Option(
      names = "--leader-speed",
      paramLabel = "M/S",
      description = "Gives the shorter zone for a vehicle ahead that goes the same way.")
  private @Nullable Double leaderSpeed;

  @CommandLine.Option(
      names = "--leader-deceleration",
      paramLabel = "M/S2",
      description = "The hardest that it can brake.")
  private double leaderDeceleration = 12; // A harder brake is the worse case: the tyres' 1.2 g.

  @CommandLine.Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "envelope (holds every path) or paper (the ETAVEP report's shape).")
  private String model = "envelope";

  @CommandLine.Mixin private FormatOption format;

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    SafetyZone zone = zone();
    List<List<BigDecimal>> ring = ring(zone.polygon());
    Fields row = Fields.of("model", model()).and("stoppingDistance", up(zone.stoppingDistance()));
    if (leaderSpeed != null) {
      row = row.and("relativeDistance", up(zone.relativeDistance()));
    }
    if (format.format() == Format.TABLE) {
      print(List.of(row), terminal);
      terminal.println("");
      print(ring.stream().map(p -> Fields.of("x", p.get(0)).and("y", p.get(1))).toList(), terminal);
    } else {
      // In a CSV cell, the list's own text is JSON too.
      Object polygon = format.format() == Format.CSV ? ring.toString() : ring;
      print(List.of(row.and("polygon", polygon)), terminal);
    }
    return 0;
  }

  private SafetyZone zone() throws BadInputException {
    try {
      return model()
          .zone(
              new Body(width, front, rear),
              new Limits(wheelbase, steeringAngle, acceleration, deceleration, delay, friction),
              speed,
              age,
              new Leader(Objects.requireNonNullElse(leaderSpeed, 0.0), leaderDeceleration))
          .grownBy(positionError);
    } catch (Quantity.OutOfRangeException e) {
      throw new BadInputException("--" + e.getMessage(), e);
    }
  }

  private ZoneModel model() throws BadInputException {
    return Stream.of(ZoneModel.values())
        .filter(known -> known.name().equalsIgnoreCase(model))
        .findAny()
        .orElseThrow(
            () -> new BadInputException("--model must be envelope or paper, not '" + model + "'"));
  }

  /** The closed ring, anticlockwise. It first grows by more than thinning and rounding can take. */
  private static List<List<BigDecimal>> ring(Polygon zone) {
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    Polygon rounded =
        Outlines.filled(
            GeometryPrecisionReducer.reduce(
                TopologyPreservingSimplifier.simplify(
                    Outlines.filled(BufferOp.bufferOp(zone, 3 * GRID, sharp)), GRID),
                new PrecisionModel(Math.rint(1 / GRID))));
    return Stream.of(
            (Orientation.isCCW(rounded.getCoordinates()) ? rounded : rounded.reverse())
                .getCoordinates())
        .map(point -> List.of(nearest(point.x), nearest(point.y)))
        .toList();
  }

  private static BigDecimal nearest(double metres) {
    return BigDecimal.valueOf(metres).setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }

  private static BigDecimal up(double metres) {
    return BigDecimal.valueOf(metres).setScale(DECIMALS, RoundingMode.CEILING);
  }

  private void print(List<Fields> rows, Terminal terminal) throws IOException {
    try (RowWriter writer =
        RowWriter.open(format.format(), terminal.out(), List.copyOf(rows.get(0).keySet()))) {
      for (Fields row : rows) {
        writer.write(row);
      }
    }
  }
}
