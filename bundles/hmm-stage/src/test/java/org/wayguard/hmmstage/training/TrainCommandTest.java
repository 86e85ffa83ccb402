package org.wayguard.hmmstage.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.TraceRow;
import org.wayguard.hmmstage.model.Behaviour;
import org.wayguard.hmmstage.model.Model;
import org.wayguard.hmmstage.model.ModelFile;
import org.wayguard.hmmstage.traffic.Encounter;
import org.wayguard.simulator.ScenarioPlayer;
import org.wayguard.tables.InputFile;
import picocli.CommandLine;

class TrainCommandTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]?\\d+)?");

  /** Drives that are played as rows need no codecs, and traces need no station. */
  private final Simulator simulator = new ScenarioPlayer(null);

  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();
  private String input = "";

  @TempDir Path folder;

  @Test
  void theShippedModelComesFromTheCommandThatItNames() throws Exception {
    Model shipped = ModelFile.shipped();
    assertThat(shipped.origin().get(0)).startsWith("wayguard train --simulated 100 --seed 1:");

    String trained = ModelFile.write(train("--simulated", "100", "--seed", "1"));

    // Processors may differ in the last digit.
    assertThat(numbers(trained)).containsExactly(numbers(ModelFile.write(shipped)), within(2e-3));
    assertThat(warnings.size()).isZero();
  }

  @Test
  void learnsFromLabelsInAnyOrderOfRowsAndBorrowsTheRest() throws Exception {
    input = platoon("Following");

    Model model = train("-");

    assertThat(model.hmms().get(Behaviour.FOLLOWING).states())
        .flatMap(state -> state.mixture())
        .allSatisfy(part -> assertThat(part.mean()[Encounter.DX]).isCloseTo(42, within(0.01)));
    assertThat(model.thresholds()).isEqualTo(ModelFile.shipped().thresholds());
    assertThat(model.origin().get(0)).endsWith("labelled by its manoeuvre column");
    assertThat(warnings.toString(StandardCharsets.UTF_8))
        .contains("flanking: as shipped", "unreadable rows or frames left out: 1");
  }

  @Test
  void aTraceWithoutLabelsIsRuleLabelled() throws Exception {
    input = platoon("").replace("manoeuvre", "note");
    Files.writeString(folder.resolve("model.json"), ModelFile.write(ModelFile.shipped()));

    assertThat(train("-").origin().get(0)).endsWith("rule-labelled");
  }

  @Test
  void floatingCarDataIsRuleLabelled() throws Exception {
    String step =
        "<timestep time='%d'><vehicle id='a' x='%d' y='0' angle='90' speed='20'/><vehicle id='b' x='%d' y='0' angle='90' speed='20'/></timestep>\n";
    input =
        IntStream.range(0, 60)
            .mapToObj(t -> step.formatted(t, 20 * t, 20 * t + 42))
            .collect(Collectors.joining("", "<fcd-export>", "</fcd-export>"));

    assertThat(train("-").origin().get(0)).endsWith("rule-labelled");
  }

  @ParameterizedTest
  @CsvSource({
    "overtaking, LANE_CHANGE, HARD_BRAKING",
    "blocked-overtaking, HARD_BRAKING, LANE_CHANGE",
    "following, FOLLOWING, LANE_CHANGE",
    "flanking, FLANKING, HARD_BRAKING"
  })
  void theRuleFindsWhatTheSimulatorPlayed(String scenario, Label present, Label absent)
      throws BadInputException {
    int agreed = 0;
    for (int seed = 0; seed < 20; seed++) {
      Traffic traffic = new Traffic();
      for (Arrival arrival : simulator.play(scenario, Conditions.of(seed).asRows()).arrivals()) {
        if (arrival instanceof TraceRow row) {
          traffic.add(row.cam(), row.time(), Optional.empty());
        }
      }
      Set<Label> labels = EnumSet.noneOf(Label.class);
      for (List<Sample> samples : traffic.samples().values()) {
        IntStream.range(0, samples.size())
            .forEach(i -> Rule.label(samples, i).ifPresent(labels::add));
      }
      agreed += labels.contains(present) && !labels.contains(absent) ? 1 : 0;
    }
    assertThat(agreed).isGreaterThanOrEqualTo(16);
  }

  @Test
  void badInputIsNamedAndWritesNothing() throws IOException {
    input = platoon("drifting");
    assertThatThrownBy(() -> train("-"))
        .hasMessageContainingAll("line 3", "drifting", "lane-change");
    input = platoon("");
    assertThatThrownBy(() -> train("-")).hasMessageStartingWith("too little to train on");
    assertThatThrownBy(this::train).hasMessageContaining("give a FILE");
    assertThatThrownBy(() -> train("--simulated", "-1")).hasMessageContaining("takes 0 to");
    assertThat(folder).isEmptyDirectory();
    Path drive = Files.writeString(folder.resolve("model.json"), input);
    assertThatThrownBy(() -> train(drive.toString())).hasMessageContaining("would replace");
    assertThatThrownBy(() -> train("-")).hasMessageContaining("a file that is no model");
    assertThat(drive).hasContent(input);
  }

  @Test
  void theThresholdIsTheBestPointOfTheRoc() {
    assertThat(Roc.best(new double[] {7, 2, 5, 6}, new double[] {0, 1, 3, 4, 8, 1, 2, 3}))
        .isEqualTo(new Roc(4.5, 0.75, 0.125));
  }

  /** A minute on the equator, 42 m behind a leader whose rows all come afterwards. */
  private static String platoon(String label) {
    StringBuilder trace =
        new StringBuilder("time,station,latitude,longitude,speed,heading,manoeuvre\n");
    trace.append("soon,1,0,0,20,90,flanking\n");
    for (int station = 1; station <= 2; station++) {
      for (int i = 0; i < 300; i++) {
        double east = (4 * i + 42 * station) / 111_319.49;
        trace.append(
            String.format(
                Locale.ROOT,
                "%.1f,%d,0,%.9f,20,90,%s\n",
                1.8e9 + i / 5.0,
                station,
                east,
                station == 1 ? label : ""));
      }
    }
    return trace.toString();
  }

  private Model train(String... arguments) throws BadInputException, IOException {
    Path out = folder.resolve("model.json");
    TrainCommand command = new TrainCommand(null, simulator);
    new CommandLine(command)
        .parseArgs(
            Stream.concat(Stream.of("--model", out.toString()), Stream.of(arguments))
                .toArray(String[]::new));
    command.run(
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            OutputStream.nullOutputStream(),
            new PrintStream(warnings, true, StandardCharsets.UTF_8),
            folder,
            false));
    try (InputFile file = InputFile.open(out, warning -> {})) {
      return ModelFile.read(file);
    }
  }

  private static double[] numbers(String json) {
    return NUMBER
        .matcher(json)
        .results()
        .mapToDouble(it -> Double.parseDouble(it.group()))
        .toArray();
  }
}
