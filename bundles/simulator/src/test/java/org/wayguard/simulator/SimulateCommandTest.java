package org.wayguard.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.simulator.ground.ProvingGround;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;
import picocli.CommandLine;

class SimulateCommandTest {
  private static final Layers LAYERS =
      new Layers(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());

  @TempDir Path folder;

  /** Standard output. */
  private byte[] simulate(String line) throws Exception {
    SimulateCommand command = new SimulateCommand(LAYERS);
    new CommandLine(command)
        .registerConverter(
            Path.class, name -> name.equals("-") ? Path.of(name) : folder.resolve(name))
        .parseArgs(line.split(" ", -1));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream err =
        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    assertThat(command.run(new Terminal(InputStream.nullInputStream(), out, err, folder, false)))
        .isZero();
    return out.toByteArray();
  }

  @Test
  void listsTheScenarios() throws Exception {
    assertThat(new String(simulate("--format csv"), StandardCharsets.UTF_8).lines())
        .hasSize(1 + Scenario.values().length + ProvingGround.descriptions().size())
        .startsWith("scenario,description")
        .anyMatch(line -> line.startsWith("ghost-brake,"));
  }

  @Test
  void aSeedGivesTheSameBytesWithItsTrustAndEpisodesBeside() throws Exception {
    simulate("ghost-crossing --seed 5 --output drive.pcapng");

    assertThat(folder.resolve("drive.pcapng"))
        .hasBinaryContent(simulate("ghost-crossing --seed 5 --output -"));
    assertThat(LAYERS.security().readTrust(List.of(folder.resolve("drive.trust"))).items())
        .hasSize(2);
    assertThat(Files.readAllLines(folder.resolve("drive.episodes.csv")))
        .satisfiesExactly(
            header -> assertThat(header).isEqualTo("seed,station,kind,from,to"),
            row -> assertThat(row).matches("5,\\d+,lying,[\\d.]+,[\\d.]+"));
  }

  @Test
  void tsharkReadsTheCamsAndTheBrakeLight() throws Exception {
    Prerequisite.tool("tshark");
    simulate("emergency-brake --output drive.pcapng.gz");

    List<String> lines =
        Run.of(
                "tshark",
                "-r",
                folder.resolve("drive.pcapng.gz").toString(),
                "-Y",
                "its || _ws.malformed",
                "-T",
                "fields",
                "-E",
                "separator=,",
                "-e",
                "btpb.dstport",
                "-e",
                "its.causeCode",
                "-e",
                "its.subCauseCode",
                "-e",
                "_ws.malformed")
            .lines();

    assertThat(Set.copyOf(lines)).containsExactlyInAnyOrder("2001,,,", "2002,99,1,");
  }

  @Test
  void aTraceHasTheEgosSensorsAndTheOthersLabels() throws Exception {
    simulate("overtaking --count 3 --output drives.csv");

    List<String> lines = Files.readAllLines(folder.resolve("drives.csv"));
    assertThat(lines.get(0)).endsWith("hdop,vdop,radar_range,radar_range_rate,manoeuvre");
    List<String[]> rows = lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(rows.stream().map(row -> Double.valueOf(row[0]))).isSorted();
    assertThat(rows.stream().map(row -> row[15]).distinct())
        .containsExactlyInAnyOrder("", "overtaking", "lane-change");
    assertThat(rows.stream().filter(row -> !row[15].isEmpty()).map(row -> row[1]).distinct())
        .hasSize(3);
    assertThat(rows.stream().filter(row -> !row[13].isEmpty()).map(row -> row[1]).distinct())
        .containsExactly("1");
    assertThat(folder.toFile().list()).containsExactly("drives.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "overtake --output a.csv|there are blocked-overtaking, emergency-brake",
        "--output a.csv|needs a scenario",
        "following|--output drive.pcapng",
        "following --output a.csv --loss 30|loss must be from 0 to 1",
        "following --output a.csv --loss NaN|loss must be from 0 to 1",
        "following --output a.csv --noise -1|noise must be from 0 to 10",
        "following --output a.csv --count 0|count must be from 1",
        "following --output a.csv --speed 10|--speed is for closed loops",
        "pedestrian --output a.csv|pedestrian is a closed loop",
        "walker|pedestrian",
        "following --output .|is a folder",
        "following --output no/a.csv|there is no folder",
        "following --output a.pcapng --episodes no/a.csv|there is no folder",
        "following --output a.csv --episodes ./a.csv|two outputs",
        "following --output a.csv --trust-output roots|not signed",
        "following --output a.pcapng --trust-output /dev/null/roots|cannot be made",
        "following --output a.pcapng --trust-output -|not a folder"
      })
  void refusesBadInputBeforeItWritesAnything(String line, String cause) {
    assertThatThrownBy(() -> simulate(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
