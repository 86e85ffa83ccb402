package org.wayguard.faultmonitor.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.ground.Health;
import org.wayguard.faultmonitor.Drives;
import org.wayguard.simulator.vibration.Car;
import org.wayguard.simulator.vibration.Corner;
import org.wayguard.simulator.vibration.Fault;
import org.wayguard.simulator.vibration.SimulateVibrationCommand;
import org.wayguard.tables.NpyWriter;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.HealthMessage;
import picocli.CommandLine;

class CommandsTest {
  private static final String TRAIN =
      " --rate 500 --window 512 --inputs "
          + String.join(",", Car.INPUTS)
          + " --outputs "
          + String.join(",", Car.OUTPUTS)
          + " --subset front=mount_fl,mount_fr --model ";

  /** Two healthy windows, and two with a loose damper mount. */
  private static final double[][] DRIVE =
      new Car(Car.Trip.usual(2), new Fault(Fault.Kind.LOOSE_MOUNT, Corner.FL, 0.9, 2.05))
          .next(2048);

  @TempDir static Path folder;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @BeforeAll
  static void train() throws Exception {
    CommandsTest test = new CommandsTest();
    test.run(new SimulateVibrationCommand(), "--duration 11 --output healthy.csv.gz");
    test.run(new SimulateVibrationCommand(), "--duration 11 --seed 5 --output healthy.npy");
    assertThat(
            test.run(
                new TrainCommand(), "healthy.csv.gz healthy.npy --format csv" + TRAIN + "car.json"))
        .startsWith("surface,subset,windows,minor,major\ndefault,all,20,");
  }

  private String run(Command command, String line) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CommandLine(command)
        .registerConverter(Path.class, folder::resolve)
        .parseArgs(line.split(" "));
    command.run(
        new Terminal(
            InputStream.nullInputStream(),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            folder,
            false));
    return out.toString(StandardCharsets.UTF_8);
  }

  private List<Health> check(byte[] content, String options) throws Exception {
    Files.write(folder.resolve("drive"), content);
    List<Health> rows = new ArrayList<>();
    String model = options.contains("--model") ? "" : " --model car.json";
    for (String line :
        run(new CheckCommand(), "drive --format jsonl" + model + options).lines().toList()) {
      rows.add(HealthMessage.parse(Bytes.of(line.getBytes(StandardCharsets.UTF_8))));
    }
    return rows;
  }

  private List<Health> check(String table, String options) throws Exception {
    return check(table.getBytes(StandardCharsets.UTF_8), options);
  }

  private static List<String> outcomes(List<Health> rows) {
    return rows.stream().map(row -> row.reason().orElse(Values.code(row.status()))).toList();
  }

  private static byte[] npy(boolean transposed) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    double[] values = new double[12 * 2048];
    Arrays.setAll(values, i -> transposed ? DRIVE[i / 2048][i % 2048] : DRIVE[i % 12][i / 12]);
    NpyWriter.open(out, false, transposed ? 12 : 2048, transposed ? 2048 : 12).write(values);
    return out.toByteArray();
  }

  @Test
  void everyFormatGivesTheSameVerdicts() throws Exception {
    String table = Drives.csv(DRIVE, 1_800_000_000);
    List<Health> plain = check(table, " --report page.html");
    assertThat(outcomes(plain)).containsExactly("ok", "ok", "major", "major");
    assertThat(plain.get(0).t()).containsOnlyKeys("all", "front");
    assertThat(plain.get(0).time()).isEqualTo(Instant.ofEpochMilli(1_800_000_001_022L));
    assertThat(folder.resolve("page.html"))
        .content(StandardCharsets.UTF_8)
        .contains("front: mount_fl, mount_fr", "major windows");
    String spreadsheet =
        "\ufeffTest 7\r\n" + table.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
    assertThat(check(spreadsheet, "")).isEqualTo(plain);
    for (byte[] content : List.of(npy(false), npy(true), Drives.wav(DRIVE, 500))) {
      List<Health> rows = check(content, "");
      assertThat(outcomes(rows)).isEqualTo(outcomes(plain));
      assertThat(rows.get(1).t().get("all")).isCloseTo(plain.get(1).t().get("all"), within(0.1));
    }
  }

  @Test
  void namelessChannelsCanBeNamed() throws Exception {
    List<double[]> channels = new ArrayList<>(List.of(DRIVE));
    List<String> names = new ArrayList<>(Car.CHANNELS);
    channels.add(0, new double[2048]);
    names.add(0, "spare");
    byte[] wav = Drives.wav(channels.toArray(double[][]::new), 500);
    assertThat(outcomes(check(wav, " --channels " + String.join(",", names))))
        .startsWith("ok", "ok");
    assertThatThrownBy(() -> check(wav, "")).hasMessageContaining("has 13 channels without names");
  }

  @Test
  void aLostRowAndABadCellSpoilOnlyTheirWindows() throws Exception {
    List<String> lines = new ArrayList<>(Drives.csv(DRIVE, 0).lines().toList());
    lines.set(1100, lines.get(1100).replaceFirst(",[^,]*", ",overload"));
    lines.remove(100);
    assertThat(outcomes(check(String.join("\n", lines), "")))
        .containsExactly("missing-samples", "ok", "missing-samples");
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("line 101: the time jumps by 0.004 s", "overload");
  }

  @ParameterizedTest
  @ValueSource(strings = {",($1)", ",$1-", ",-$1 g", ",-$1,5"})
  void aNotationThatSpoilsEveryWindowIsRefused(String negative) {
    String table = Drives.csv(DRIVE, 0).replaceAll(",-([\\d.]+)", negative);

    assertThatThrownBy(() -> check(table, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("drive: ", "line ", "save plain numbers");
  }

  @Test
  void aLongOverloadIsNoNotation() throws Exception {
    String table = Drives.csv(DRIVE, 0).replaceAll("(?m)^(0\\.\\d+),[^,]*", "$1,overload");

    assertThat(outcomes(check(table, ""))).startsWith("missing-samples", "ok");
  }

  @Test
  void aReportNeverReplacesARecording() throws Exception {
    Path other = Files.writeString(folder.resolve("other.csv"), "time");

    assertThatThrownBy(() -> check(Drives.csv(DRIVE, 0), " --report other.csv"))
        .hasMessageContaining("must end in .html");
    assertThat(other).hasContent("time");
  }

  @Test
  void areasThatCannotChooseASurfaceAreRefused() throws Exception {
    Files.writeString(folder.resolve("bare.json"), "{\"features\":[]}");

    assertThatThrownBy(() -> check("time", " --areas bare.json"))
        .hasMessage("bare.json: holds no polygon");
  }

  @Test
  void timesInWholeSecondsAreNoGaps() throws Exception {
    assertThat(outcomes(check(Drives.csv(DRIVE, 0).replaceAll("(?m)^(\\d+)\\.\\d+", "$1"), "")))
        .startsWith("ok", "ok");
  }

  @Test
  void surfacesShareAModelAndAreChosenByHandOrByPosition() throws Exception {
    run(new TrainCommand(), "healthy.npy --surface pave" + TRAIN + "two.json");
    run(new TrainCommand(), "healthy.npy --surface asphalt" + TRAIN + "two.json");
    String table = Drives.csv(Drives.slice(DRIVE, 0, 1024), 0);
    assertThat(outcomes(check(table, " --model two.json --surface pave"))).containsOnly("ok");
    assertThat(outcomes(check(table, " --model two.json --surface ice")))
        .containsOnly("unknown-surface");
    assertThat(outcomes(check(table, " --model two.json"))).containsOnly("unknown-surface");
    Files.writeString(
        folder.resolve("areas.json"),
        """
        {"type":"Feature","properties":{"surface":"pave"},
         "geometry":{"type":"Polygon","coordinates":[[[12,57],[13,57],[13,58],[12,58],[12,57]]]}}""");
    String located =
        table
            .replace("time,", "latitude,longitude,time,")
            .replaceAll("(?m)^([01]\\.)", "57.5,12.5,$1")
            .replaceAll("(?m)^2\\.", "57.5,13.5,2.");
    assertThat(outcomes(check(located, " --model two.json --areas areas.json")))
        .containsExactly("ok", "unknown-surface");
    assertThatThrownBy(
            () ->
                run(new TrainCommand(), "healthy.npy --surface ice --order 2" + TRAIN + "two.json"))
        .hasMessageContaining("holds asphalt, pave with other");
  }

  @Test
  void whatDoesNotFitIsRefused() throws Exception {
    String table = Drives.csv(DRIVE, 0);
    byte[] wav = Drives.wav(DRIVE, 500);
    assertThatThrownBy(() -> check(table.replace("body_rl", "roof"), ""))
        .hasMessageContaining("lacks body_rl");
    assertThatThrownBy(() -> check(table.replaceAll("(\n.*)\n.*", "$1"), ""))
        .hasMessageContaining("the rate is 250 Hz, but the model's is 500 Hz");
    assertThatThrownBy(() -> check(Drives.wav(DRIVE, 512), ""))
        .hasMessageContaining("the rate is 512 Hz");
    assertThatThrownBy(() -> check(Arrays.copyOf(wav, 20_000), ""))
        .hasMessageContaining("is cut off");
    assertThatThrownBy(() -> check(Drives.csv(Drives.slice(DRIVE, 0, 500), 0), ""))
        .hasMessage("drive: has 500 samples, but the model's window needs 512");
    Files.writeString(folder.resolve("short.csv"), table);
    assertThatThrownBy(() -> run(new TrainCommand(), "short.csv" + TRAIN + "none.json"))
        .hasMessageContaining("too little training data");
    assertThatThrownBy(() -> run(new TrainCommand(), "healthy.npy" + TRAIN + "short.csv"))
        .hasMessageContaining("is not a model");
    assertThatThrownBy(
            () -> run(new TrainCommand(), "healthy.npy --subset x=roof" + TRAIN + "none.json"))
        .hasMessageContaining("'roof', which is not among");
    assertThat(folder.resolve("none.json")).doesNotExist();
    Files.writeString(
        folder.resolve("next.json"),
        Files.readString(folder.resolve("car.json")).replace("\"version\":1", "\"version\":2"));
    assertThatThrownBy(() -> check(table, " --model next.json"))
        .hasMessageContaining("its version is 2");
  }
}
