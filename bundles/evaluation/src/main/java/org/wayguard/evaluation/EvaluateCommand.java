package org.wayguard.evaluation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Station;
import org.wayguard.api.swap.Candidates;
import org.wayguard.reports.Report;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard evaluate}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=evaluate")
@CommandLine.Command(
    description = "Measures false alarms and detection, under loss and injected lies.",
    footer =
        "%nExample:%n  wayguard evaluate drive.csv --lie all --loss 0,0.3 --versus-set kalman.threshold=2 --report out.html")
public final class EvaluateCommand implements Command {
  private static final String SECOND_STAGE = "hmm";
  private static final String STAGES_OFF = "station.stagesOff";

  private final Trial trial;
  private final Parts parts;
  private final Settings settings;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Simulator simulator;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Candidates candidates;

  @CommandLine.Mixin private EvaluateOptions options;
  @CommandLine.Mixin private FormatOption format;

  @Activate
  public EvaluateCommand(
      @Reference Station station, @Reference Parts parts, @Reference Settings settings) {
    trial = new Trial(station);
    this.parts = parts;
    this.settings = settings;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    List<Case> cases = options.cases();
    Map<String, String> versus = Settings.assignments(options.versusSet);
    if (options.report.isPresent()) {
      Report.requirePage(options.report.get());
    }
    for (String bundle : options.without) {
      parts.leaveOut(bundle);
    }
    if (parts.stages().contains(SECOND_STAGE)
        && (options.report.isPresent() || !options.scenarios.isEmpty())) {
      settings.override(Map.of("hmm.alwaysRecognise", "true"));
    }
    List<Candidates.Candidate> jars = new ArrayList<>();
    for (Path jar : options.versusWith) {
      jars.add(
          requireNonNull(candidates, "the deployer is not running")
              .shadow(jar, options.trust, options.allowUnsigned));
    }
    with(versus, () -> true); // Refuses a bad setting before the long work.
    List<Input> inputs = inputs(terminal);

    List<String> method = new ArrayList<>(List.of(describe("A")));
    List<Example> examples = options.report.isPresent() ? examples(inputs, cases) : List.of();
    List<Result> results = side("A", inputs, cases, terminal);
    if (options.compares()) {
      for (Candidates.Candidate jar : jars) {
        // It has run in the shadow of side A. Once it decides, a failure would only show as a miss.
        long failures = jar.report().failures();
        if (failures > 0) {
          terminal.warn(
              jar.name()
                  + " threw or hung in "
                  + failures
                  + " calls, which side B's figures do not tell");
        }
        jar.promote();
      }
      settings.override(versus);
      for (String bundle : options.versusWithout) {
        parts.leaveOut(bundle);
      }
      method.add(
          describe("B")
              + jars.stream().map(jar -> "; with " + jar.name()).collect(Collectors.joining()));
      results.addAll(side("B", inputs, cases, terminal));
    }
    print(results, method, terminal);
    if (options.report.isPresent()) {
      Plots.of(method, results, examples).write(options.report.get());
    }
    return 0;
  }

  private List<Input> inputs(Terminal terminal) throws BadInputException, IOException {
    Inputs reader =
        new Inputs(
            terminal,
            !options.fullRate,
            options.ego.stream().mapToLong(Long::longValue).findFirst());
    List<Input> inputs = new ArrayList<>();
    for (Path file : options.files) {
      inputs.add(reader.read(file));
    }
    for (String scenario : options.scenarios) {
      inputs.add(
          reader.play(
              requireNonNull(simulator, "the simulator is not running"),
              scenario,
              EvaluateOptions.FIRST_UNSEEN_SEED * (1 + options.seed),
              options.count));
    }
    return inputs;
  }

  private List<Result> side(String side, List<Input> inputs, List<Case> cases, Terminal terminal)
      throws BadInputException {
    List<Result> results = new ArrayList<>();
    for (Input input : inputs) {
      for (Case applied : cases) {
        if (terminal.interactive()) {
          terminal
              .err()
              .print(
                  "side "
                      + side
                      + ": run "
                      + (results.size() + 1)
                      + " of "
                      + inputs.size() * cases.size()
                      + "\r");
        }
        results.add(
            Result.of(
                input,
                applied,
                side,
                trial,
                options.report.isPresent(),
                parts.stages().contains(SECOND_STAGE)));
      }
    }
    if (terminal.interactive()) {
      terminal.err().print("\033[K");
    }
    return results;
  }

  /** At the highest loss up to the paper's 30 %, where the first stage has most to doubt. */
  private List<Example> examples(List<Input> inputs, List<Case> cases) throws BadInputException {
    double loss =
        cases.stream()
            .mapToDouble(Case::loss)
            .filter(share -> share <= 0.3)
            .max()
            .orElse(cases.get(0).loss());
    Case honest = new Case(Lie.NONE, 0, loss, options.seed);
    Map<String, String> off =
        parts.stages().contains(SECOND_STAGE)
            ? Map.of(STAGES_OFF, valueOf(STAGES_OFF) + "," + SECOND_STAGE)
            : Map.of();
    List<Example> examples = new ArrayList<>();
    for (Input input : inputs) {
      Example.pick(
              input.name(),
              with(off, () -> Example.run(input, honest, trial)),
              Example.run(input, honest, trial))
          .ifPresent(examples::add);
    }
    return examples;
  }

  private interface Work<T> {
    T run() throws BadInputException;
  }

  /** Does work under other settings, and then puts the present ones back. */
  private <T> T with(Map<String, String> values, Work<T> work) throws BadInputException {
    Map<String, String> before =
        values.keySet().stream().collect(Collectors.toMap(name -> name, this::valueOf));
    settings.override(values);
    T result = work.run();
    settings.override(before);
    return result;
  }

  private String valueOf(String name) {
    return settings.all().stream()
        .filter(setting -> setting.name().equals(name))
        .map(Settings.Setting::value)
        .findFirst()
        .orElse("");
  }

  private String describe(String side) {
    String changed =
        settings.all().stream()
            .filter(
                setting ->
                    !setting.value().equals(setting.defaultValue())
                        && !setting.name().equals("hmm.alwaysRecognise"))
            .map(setting -> setting.name() + "=" + setting.value())
            .collect(Collectors.joining(", "));
    return (options.compares() ? "Side " + side + ": " : "Stages: ")
        + String.join(", ", parts.stages())
        + "; "
        + (changed.isEmpty() ? "default settings" : changed);
  }

  private void print(List<Result> results, List<String> method, Terminal terminal)
      throws IOException {
    if (format.format() != Format.TABLE) {
      try (RowWriter rows =
          RowWriter.open(
              format.format(), terminal.out(), List.copyOf(results.get(0).row().keySet()))) {
        for (Result result : results) {
          rows.write(result.row());
        }
      }
      return;
    }
    for (String line : method) {
      terminal.println(line);
    }
    terminal.println("");
    List<List<String>> table = ResultTable.of(results);
    List<String> header = table.get(0);
    try (RowWriter rows = RowWriter.open(Format.TABLE, terminal.out(), header)) {
      for (List<String> line : table.subList(1, table.size())) {
        rows.write(
            IntStream.range(0, header.size())
                .boxed()
                .collect(Collectors.toMap(header::get, line::get)));
      }
    }
  }
}
