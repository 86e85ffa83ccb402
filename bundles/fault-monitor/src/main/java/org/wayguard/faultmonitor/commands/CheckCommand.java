package org.wayguard.faultmonitor.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Health;
import org.wayguard.faultmonitor.baseline.Examiner;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.ModelFile;
import org.wayguard.faultmonitor.recording.SurfaceMap;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.reports.Report;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;
import org.wayguard.trackmessages.HealthMessage;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard vibration check}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=vibration check")
@CommandLine.Command(
    name = "check",
    description = "Compares each window of a recording with a healthy vehicle's model.",
    footer = {
      "",
      "Example:",
      "  wayguard vibration check drive.csv --model car.json --report drive.html"
    })
public final class CheckCommand implements Command {
  @Parameters(paramLabel = "FILE", description = "CSV, WAV or .npy.")
  private Path path = Path.of("-");

  @Option(
      names = "--model",
      required = true,
      paramLabel = "MODEL",
      description = "From vibration train.")
  private Path modelPath = Path.of("");

  @Option(
      names = "--surface",
      paramLabel = "NAME",
      description = "Of the road. Default: the model's only one.")
  private @Nullable String surface;

  @Option(
      names = "--areas",
      paramLabel = "FILE",
      description =
          "GeoJSON polygons with the property surface, which choose it by the columns latitude and longitude.")
  private @Nullable Path areasPath;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Of the recording; refused unless it is the model's.")
  private @Nullable Double rate;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Plots T, and the response against its baseline.")
  private @Nullable Path reportPath;

  @Mixin private final FileOptions fileOptions = new FileOptions();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Model model;
    try (InputFile file = InputFile.open(modelPath, terminal)) {
      model = ModelFile.read(file);
    }
    Analysis analysis = model.analysis();
    Optional<String> wrongRate = Optional.ofNullable(rate).flatMap(analysis::rateFault);
    if (wrongRate.isPresent()) {
      throw new BadInputException(wrongRate.get());
    } else if (reportPath != null) {
      Report.requirePage(reportPath);
    }
    Optional<SurfaceMap> areas = areas(terminal);
    Optional<String> byHand = areas.isPresent() ? Optional.empty() : chosenSurface(model, terminal);
    Examiner examiner = new Examiner(model);
    CheckReport report = new CheckReport(model);
    try (InputFile file = InputFile.open(path, terminal);
        Windows windows =
            new Windows(file, fileOptions.reading(analysis, areas.isPresent()), areas, terminal)) {
      if (!windows.next()) {
        throw file.fault(
            "has "
                + windows.count()
                + " samples, but the model's window needs "
                + analysis.window());
      }
      try (RowWriter rows = RowWriter.open(format.format(), terminal.out(), columns(model))) {
        do {
          Optional<String> under = byHand.or(windows::surface);
          Examiner.Result result = examiner.examine(windows.samples(), under, windows.time());
          rows.write(row(result.health()).and("surface", under));
          if (reportPath != null) {
            report.add(result, under);
          }
        } while (windows.next());
      }
      if (reportPath != null) {
        report.page(file.name()).write(reportPath);
      }
    }
    return 0;
  }

  private Optional<SurfaceMap> areas(Terminal terminal) throws BadInputException {
    if (areasPath == null) {
      return Optional.empty();
    } else if (surface != null) {
      throw new BadInputException("choose the surface by --surface or by --areas, not both");
    }
    try (InputFile file = InputFile.open(areasPath, terminal)) {
      return Optional.of(SurfaceMap.read(file));
    }
  }

  private Optional<String> chosenSurface(Model model, Terminal terminal) {
    Optional<String> chosen = Optional.ofNullable(surface).or(model::soleSurface);
    if (chosen.filter(model.surfaces()::containsKey).isEmpty()) {
      terminal.warn(
          "the surface is unknown; choose with --surface among the model's: "
              + String.join(", ", model.surfaces().keySet()));
    }
    return chosen;
  }

  private static List<String> columns(Model model) {
    List<String> columns = new ArrayList<>(List.of("time"));
    model.subsets().forEach(subset -> columns.add("t." + subset.name()));
    columns.addAll(List.of("status", "reason", "sensor", "surface"));
    return columns;
  }

  /** Tables and CSV have a column for each subset. */
  private Fields row(Health health) {
    Fields row = HealthMessage.fields(health);
    if (format.format() != Format.JSONL) {
      for (Map.Entry<String, Double> t : health.t().entrySet()) {
        row = row.and("t." + t.getKey(), t.getValue());
      }
    }
    return row;
  }
}
