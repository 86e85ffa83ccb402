package org.wayguard.hmmstage.training;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.Station;
import org.wayguard.hmmstage.model.Model;
import org.wayguard.hmmstage.model.ModelFile;
import org.wayguard.tables.DurableFile;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard train}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=train")
@CommandLine.Command(
    name = "train",
    description = {
      "Trains the models of manoeuvres on your own drives, or on simulated ones.",
      "Labels come from a trace's manoeuvre column, or else from a rule."
    },
    footer = {
      "",
      "Example:",
      "  wayguard train monday.csv tuesday.pcapng --model fleet.json",
      "  wayguard replay friday.pcapng --set hmm.model=fleet.json"
    })
public final class TrainCommand implements Command {
  private static final int MAX_DRIVES = 100_000;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "Any file that replay reads, gzipped or not; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "OUT",
      required = true,
      description = "The file to write. Only a model is ever replaced.")
  private @Nullable Path out;

  @Option(
      names = "--simulated",
      paramLabel = "N",
      description = "Also train on N simulated drives of each of four scenarios.")
  private int simulated;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Their first seed; 1 by default. Evaluation uses those above 1,000,000.")
  private long seed = 1;

  @Mixin private final FormatOption format = new FormatOption();

  private final Station station;
  private final Optional<Simulator> simulator;

  @Activate
  public TrainCommand(
      @Reference Station station,
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Simulator simulator) {
    this.station = station;
    this.simulator = Optional.ofNullable(simulator);
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Path target = requireNonNull(out);
    check(target);
    Corpus corpus = new Corpus();
    for (Path file : files) {
      progress(terminal, "reading " + file.getFileName());
      RecordedDrive.add(file, terminal, station, corpus);
    }
    if (simulated > 0) {
      progress(terminal, "simulating");
      SimulatedDrives.add(
          simulator.orElseThrow(
              () -> new BadInputException("--simulated needs the simulator's bundle")),
          simulated,
          seed,
          corpus);
    }
    progress(terminal, "training");
    Model model = Trainer.train(corpus, terminal::warn);
    DurableFile.replace(target, ModelFile.write(model));
    try (RowWriter rows = RowWriter.open(format.format(), terminal.out(), List.of("origin"))) {
      for (String line : model.origin()) {
        rows.write(Fields.of("origin", line));
      }
    }
    return 0;
  }

  /** Finds what it can before the long work. */
  private void check(Path target) throws BadInputException, IOException {
    if (simulated < 0 || simulated > MAX_DRIVES) {
      throw new BadInputException("--simulated takes 0 to " + MAX_DRIVES + ", not " + simulated);
    } else if (files.isEmpty() && simulated == 0) {
      throw new BadInputException("give a FILE to train on, or --simulated N");
    }
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null
        || target.toString().equals("-")
        || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new BadInputException("--model " + target + ": is not a plain file");
    } else if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException("--model " + target + ": its folder is missing or read-only");
    }
    if (holdsOtherData(target)) {
      throw new BadInputException(
          "--model "
              + target
              + ": would replace a file that is no model; remove it, or name another");
    }
  }

  /** As after {@code --model *.csv}, where the first drive is taken for the file to write. */
  private static boolean holdsOtherData(Path target) throws IOException {
    if (!Files.exists(target) || Files.size(target) == 0) {
      return false;
    }
    try (InputFile old = InputFile.open(target, warning -> {})) {
      return !ModelFile.recognises(old);
    } catch (BadInputException unreadable) {
      return true;
    }
  }

  private static void progress(Terminal terminal, String step) {
    if (terminal.interactive()) {
      terminal.err().println("wayguard: " + step);
    }
  }
}
