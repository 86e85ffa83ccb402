package org.wayguard.faultmonitor.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.faultmonitor.baseline.Baseline;
import org.wayguard.faultmonitor.baseline.Limits;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.ModelFile;
import org.wayguard.faultmonitor.baseline.Subset;
import org.wayguard.faultmonitor.baseline.Training;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.tables.DurableFile;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard vibration train}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=vibration train")
@CommandLine.Command(
    name = "train",
    description = {
      "Learns a healthy vehicle's vibrations on one road surface, and prints the limits.",
      "A model that exists keeps its other surfaces."
    },
    footer = {
      "",
      "Example:",
      "  wayguard vibration train healthy.csv --rate 500 --inputs wheel_fl,wheel_fr \\",
      "    --outputs mount_fl,mount_fr --subset left=mount_fl --model car.json"
    })
public final class TrainCommand implements Command {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "CSV, WAV or .npy.")
  private List<Path> files = new ArrayList<>();

  @Mixin private final AnalysisOptions options = new AnalysisOptions();

  @Option(
      names = "--model",
      required = true,
      paramLabel = "OUT",
      description = "The file to write.")
  private Path target = Path.of("");

  @Option(
      names = "--subset",
      paramLabel = "NAME=C,D",
      description = "Outputs with a T-statistic of their own. May be repeated.")
  private List<String> subsets = new ArrayList<>();

  @Option(names = "--surface", paramLabel = "NAME", description = "Of the road. Default: default.")
  private String surface = "default";

  @Option(
      names = "--false-alarms",
      paramLabel = "RATE",
      description = "Allowed in an hour of healthy driving. Default: 0.05.")
  private double falseAlarms = Training.FALSE_ALARMS_AN_HOUR;

  @Option(
      names = "--major-factor",
      paramLabel = "FACTOR",
      description =
          "How many times as far from the baseline as minor a major fault is. Default: 3.")
  private double majorFactor = Training.MAJOR_FACTOR;

  @Mixin private final FileOptions fileOptions = new FileOptions();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Analysis analysis = options.analysis();
    List<Subset> groups = Subset.of(namedSubsets(), analysis);
    if (!(falseAlarms >= 1e-6 && falseAlarms <= 100)) {
      throw new BadInputException("--false-alarms must be from 0.000001 to 100");
    } else if (!(majorFactor >= 1 && majorFactor <= 1000)) {
      throw new BadInputException("--major-factor must be from 1 to 1000");
    }
    Map<String, Baseline> surfaces =
        otherSurfaces(Model.surfaceName(surface), analysis, groups, terminal);
    Training training = new Training(analysis, terminal::warn);
    for (Path path : files) {
      try (InputFile file = InputFile.open(path, terminal);
          Windows windows =
              new Windows(file, fileOptions.reading(analysis, false), Optional.empty(), terminal)) {
        while (windows.next()) {
          training.add(
              windows.samples(),
              file.name() + ": the window that ends at sample " + windows.count());
        }
        if (windows.count() < analysis.window() && files.size() > 1) {
          file.warn("is shorter than a window, and is left out");
        }
      }
    }
    Baseline baseline = training.finish(groups, falseAlarms, majorFactor);
    surfaces.put(surface, baseline);
    Model model = new Model(analysis, groups, surfaces);
    DurableFile.replace(target, ModelFile.text(model));
    print(model, baseline, terminal);
    return 0;
  }

  private Map<String, List<String>> namedSubsets() throws BadInputException {
    Map<String, List<String>> named = new LinkedHashMap<>();
    for (String subset : subsets) {
      String[] parts = subset.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException("--subset takes NAME=C,D, not '" + subset + "'");
      } else if (named.put(parts[0].strip(), FileOptions.trimmed(List.of(parts[1].split(",", -1))))
          != null) {
        throw new BadInputException("the subset " + parts[0] + " is given twice");
      }
    }
    return named;
  }

  /** What the model holds already. It fails before the long work if something would be lost. */
  private Map<String, Baseline> otherSurfaces(
      String trained, Analysis analysis, List<Subset> groups, Terminal terminal)
      throws BadInputException, IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null
        || target.toString().equals("-")
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)
        || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new BadInputException(
          target + ": the model cannot be written there; name a file in a folder that exists");
    } else if (!Files.exists(target) || Files.size(target) == 0) {
      return new TreeMap<>();
    }
    Model old;
    try (InputFile file = InputFile.open(target, terminal)) {
      old = ModelFile.read(file);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + "; remove it, or name another --model", e);
    }
    Map<String, Baseline> others = new TreeMap<>(old.surfaces());
    others.remove(trained);
    if (!others.isEmpty()
        && !(ModelFile.alike(old.analysis(), analysis) && old.subsets().equals(groups))) {
      throw new BadInputException(
          "%s: holds %s with other channels, subsets, rate or analysis; train with the same options, or name another --model"
              .formatted(target, String.join(", ", others.keySet())));
    }
    return others;
  }

  private void print(Model model, Baseline baseline, Terminal terminal) throws IOException {
    try (RowWriter rows =
        RowWriter.open(
            format.format(),
            terminal.out(),
            List.of("surface", "subset", "windows", "minor", "major"))) {
      for (Map.Entry<String, Limits> entry : baseline.limits().entrySet()) {
        rows.write(
            Fields.of("surface", surface)
                .and("subset", entry.getKey())
                .and("windows", baseline.windows())
                .and("minor", Math.rint(100 * entry.getValue().minor()) / 100)
                .and("major", Math.rint(100 * entry.getValue().major()) / 100));
      }
    }
    terminal
        .err()
        .println(
            "wayguard: note: wrote %s for %s to %s Hz; its surfaces: %s"
                .formatted(
                    target,
                    Analysis.brief(model.analysis().low()),
                    Analysis.brief(model.analysis().high()),
                    String.join(", ", model.surfaces().keySet())));
  }
}
