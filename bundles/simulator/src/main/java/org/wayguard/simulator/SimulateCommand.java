package org.wayguard.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Station;
import org.wayguard.simulator.ground.ProvingGround;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard simulate}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=simulate")
@CommandLine.Command(
    name = "simulate",
    description = {
      "Plays a seeded scenario into a capture of signed frames, or into a mobility trace.",
      "A closed-loop scenario instead has traffic control and the brake stop a simulated car,",
      "prints a row for each drive, and exits with 1 if one did not end as it should.",
      "Without a scenario, list them."
    },
    footer = {
      "",
      "Example:",
      "  wayguard simulate ghost-brake --seed 7 --output drive.pcapng",
      "  wayguard replay drive.pcapng --trust drive.trust",
      "  wayguard simulate pedestrian --speed 22.22 --count 5"
    })
public final class SimulateCommand implements Command {
  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "Such as overtaking.")
  private @Nullable String name;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "A pcapng capture, or a mobility trace if it ends in .csv; add .gz to compress. - is standard output.")
  private @Nullable Path output;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the whole drive; the same seed gives the same bytes. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Drives with successive seeds; in a file, five minutes apart. Default: 1.")
  private int count = 1;

  @Option(
      names = "--speed",
      paramLabel = "M/S",
      split = ",",
      description = "Of the car in a closed loop, from 2 to 22.22. Default: drawn by the seed.")
  private List<Double> speeds = List.of();

  @Option(
      names = "--loss",
      paramLabel = "SHARE",
      description = "The share of messages that is missed, from 0 to 1. Default: 0.")
  private double loss;

  @Option(
      names = "--noise",
      paramLabel = "FACTOR",
      description = "Scales all sensor errors, from 0 to 10. Default: 1, a good receiver.")
  private double noise = 1;

  @Option(
      names = "--trust-output",
      paramLabel = "DIR",
      description = "For a capture's root and authority. Default: NAME.trust beside it.")
  private @Nullable Path trust;

  @Option(
      names = "--episodes",
      paramLabel = "FILE",
      description = "For what truly happened, as CSV. Default: NAME.episodes.csv beside a capture.")
  private @Nullable Path episodes;

  @Mixin private final FormatOption format = new FormatOption();

  private final Supplier<Layers> layers;
  private final Optional<ProvingGround> ground;

  @Activate
  public SimulateCommand(
      @Reference Parts parts, @Reference Station station, @Reference Settings settings) {
    layers = () -> Layers.of(parts);
    ground = Optional.of(new ProvingGround(station, settings));
  }

  /** Without a station, so it runs no closed loop. */
  SimulateCommand(Layers fixed) {
    layers = () -> fixed;
    ground = Optional.empty();
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    if (name == null) {
      if (output != null) {
        throw new BadInputException("--output needs a scenario: one of " + Scenario.words());
      }
      list(terminal);
      return 0;
    }
    if (!descriptions().containsKey(name)) {
      throw new BadInputException(
          "no scenario '" + name + "'; there are " + String.join(", ", descriptions().keySet()));
    }
    ScenarioPlayer.check(conditions(0, false));
    if (count < 1 || count > Series.MAX_DRIVES) {
      throw new BadInputException(
          "count must be from 1 to " + Series.MAX_DRIVES + ", not " + count);
    }
    if (ProvingGround.descriptions().containsKey(name)) {
      return closeLoop(name, terminal);
    }
    if (!speeds.isEmpty()) {
      throw new BadInputException("--speed is for closed loops; " + name + " draws its speeds");
    }
    if (output == null) {
      throw new BadInputException("name a file for the drive, such as --output drive.pcapng");
    }
    write(Scenario.named(name), Outputs.plan(output, episodes, trust), terminal);
    return 0;
  }

  private int closeLoop(String scenario, Terminal terminal) throws BadInputException, IOException {
    if (output != null || trust != null || episodes != null || loss != 0 || noise != 1) {
      throw new BadInputException(
          scenario + " is a closed loop, which takes only --speed, --seed, --count and --format");
    }
    return ground.orElseThrow().run(scenario, speeds, seed, count, format.format(), terminal);
  }

  /** Those that write a file come first. */
  private static Map<String, String> descriptions() {
    Map<String, String> all = new LinkedHashMap<>(Scenario.descriptions());
    all.putAll(ProvingGround.descriptions());
    return all;
  }

  private void list(Terminal terminal) throws IOException {
    try (RowWriter rows =
        RowWriter.open(format.format(), terminal.out(), List.of("scenario", "description"))) {
      for (Map.Entry<String, String> entry : descriptions().entrySet()) {
        rows.write(Fields.of("scenario", entry.getKey()).and("description", entry.getValue()));
      }
    }
  }

  private void write(Scenario scenario, Outputs outputs, Terminal terminal)
      throws BadInputException, IOException {
    Series series = outputs.trace() ? Series.rows() : Series.signed(layers.get(), seed);
    outputs.writeTrust(series.trust());
    try (OutputStream drivesOut = outputs.openDrives(terminal);
        OutputStream episodesOut = outputs.openEpisodes(terminal);
        DriveFile file =
            outputs.trace()
                ? new TraceFile(drivesOut)
                : new CaptureFile(drivesOut, name + " from seed " + seed);
        RowWriter truth =
            RowWriter.open(
                Format.CSV, episodesOut, List.of("seed", "station", "kind", "from", "to"))) {
      for (int i = 0; i < count; i++) {
        Conditions conditions = conditions(i, !outputs.trace());
        Drive drive = series.play(scenario, conditions);
        file.write(drive);
        for (Episode episode : drive.episodes()) {
          truth.write(
              Fields.of("seed", conditions.seed())
                  .and("station", episode.station())
                  .and("kind", episode.kind())
                  .and("from", episode.from())
                  .and("to", episode.to()));
        }
        if (terminal.interactive() && count > 1) {
          terminal.err().print("\rdrive " + (i + 1) + " of " + count + (i + 1 < count ? "" : "\n"));
        }
      }
    }
    terminal.err().println("wayguard: note: " + summary(outputs));
  }

  private Conditions conditions(int index, boolean signed) {
    return new Conditions(seed + index, loss, noise, signed);
  }

  private String summary(Outputs outputs) {
    return "wrote "
        + (count == 1 ? "1 drive" : count + " drives")
        + " to "
        + outputs.drives()
        + (outputs.trace() ? "; the ego is station " + Scene.EGO : "")
        + outputs.trust().map(folder -> "; replay it with --trust " + folder).orElse("")
        + outputs.episodes().map(file -> "; the episodes are in " + file).orElse("");
  }
}
