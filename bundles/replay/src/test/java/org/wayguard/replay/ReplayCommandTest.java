package org.wayguard.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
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
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.swap.Candidates;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Radio;
import org.wayguard.trafficfiles.PcapngWriter;
import org.wayguard.trafficfiles.RecordingFormat;
import org.wayguard.trafficfiles.RecordingName;
import picocli.CommandLine;

class ReplayCommandTest {
  private static final Frame FRAME = Frame.ethernet(Radio.START, Bytes.EMPTY);
  private static final EgoState EGO = EgoState.of(Radio.START, Motion.UNKNOWN);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private String input = "";
  private boolean interactive;
  private final FirstSightStation station = new FirstSightStation();
  private Candidates candidates;
  @TempDir Path folder;

  private static String trace(Object... times) {
    return Stream.of(times)
        .map(time -> time + ",7,57.7,12.8,0,0\n")
        .collect(Collectors.joining("", "time,station,latitude,longitude,speed,heading\n", ""));
  }

  private String file(String name, Object... times) throws IOException {
    return Files.writeString(folder.resolve(name), trace(times)).toString();
  }

  private int run(String... arguments) throws Exception {

    return CommandLine.populateCommand(
            new ReplayCommand(station, station, station, candidates), arguments)
        .run(
            new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                folder,
                interactive));
  }

  /** The file, the frame and the verdict of each CSV row. */
  private List<String> rows() {
    return out.toString(StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> cells[cells.length - 1] + " " + cells[0] + " " + cells[12])
        .toList();
  }

  @Test
  void rotatedFilesContinueARunAndOthersStartOne() throws Exception {
    input = trace(1, 2);
    assertThat(run("--format=csv", file("a", 1, 2), file("b", "oops", 2), "-", file("d", 3)))
        .isZero();
    assertThat(rows())
        .containsExactly(
            "a 1 neutral",
            "a 2 approved",
            "b 1 ",
            "b 2 approved",
            "standard input 1 neutral",
            "standard input 2 approved",
            "d 1 approved");
    assertThat(err.toString(StandardCharsets.UTF_8))
        .hasLineCount(1)
        .startsWith(
            "wayguard: note: 1 of 7 malformed, first frame 1 of file 2: trace: time: line 2");
  }

  @Test
  void printsNothingIfAnyFileCannotBeOpened() {
    assertThatThrownBy(() -> run("--format=csv", file("a", 1), folder.resolve("b").toString()))
        .hasMessage("b: no such file");
    assertThat(out.size()).isZero();
  }

  @Test
  void rowsBeforeAnAmbiguityAreDelivered() {
    assertThatThrownBy(() -> run("--format=csv", file("a", 1, 2, "\"2,500\"")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a: line 4: time \"2,500\"");
    assertThat(rows()).hasSize(2);
  }

  @Test
  void warnsOnceOfAFileOutOfOrderAndOfAnEmptyOne() throws Exception {
    run(file("a", 10, 20, 10, 11), file("b"));
    assertThat(err.toString(StandardCharsets.UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("a: time goes back by 10.0 s at frame 3"),
            line -> assertThat(line).contains("b: holds no frames or rows"));
  }

  @Test
  void showsProgressOnlyToAPersonAndWipesIt() throws Exception {
    String many = file("a", IntStream.range(0, 5000).boxed().toArray());
    run(many);
    assertThat(err.size()).isZero();
    interactive = true;
    run(many);
    assertThat(err.toString(StandardCharsets.UTF_8)).matches("a: 4,096 frames, \\d+ %\r +\r");
  }

  private static Note note(String kind, Map<String, String> details) {
    return new Note(Radio.START, kind, new TreeMap<>(details));
  }

  /** A part of a run with the given settings, and a sent frame after each record. */
  private String recording(
      int number, String run, int part, Map<String, String> settings, Arrival... rest)
      throws IOException {
    Path file =
        RecordingName.of(Files.createDirectories(folder.resolve("recordings")), number, Radio.START)
            .path();
    try (PcapngWriter writer =
        new PcapngWriter(Files.newOutputStream(file), Optional.of(RecordingFormat.COMMENT))) {
      List<Arrival> all =
          new ArrayList<>(
              List.of(
                  note("file", Map.of("station", "1", "run", run, "part", "" + part)),
                  note("settings", settings)));
      all.addAll(List.of(rest));
      for (Arrival arrival : all) {
        writer.write(
            arrival instanceof Note note
                ? RecordingFormat.note(note).get(0)
                : arrival instanceof EgoState ego
                    ? RecordingFormat.ego(ego.time(), ego).get(0)
                    : RecordingFormat.received((Frame) arrival));
        writer.write(RecordingFormat.sent(FRAME));
      }
    }
    return file.toString();
  }

  @Test
  void aHomeIsReplayedRunByRunWithEachSettingAtItsPlace() throws Exception {
    Map<String, String> changed = Map.of("a.b", "2");
    recording(999_999, "x", 1, Map.of(), FRAME, EGO, FRAME, note("settings", changed), FRAME);
    recording(1_000_000, "x", 2, changed, FRAME);
    Files.createFile(RecordingName.of(folder.resolve("recordings"), 1_000_001, Radio.START).path());
    recording(1_000_002, "y", 1, changed, FRAME);

    run("--format=csv", folder.toString(), file("trace", 1));

    assertThat(String.join(" ", station.events))
        .isEqualTo(
            "{} trusted run frame ego frame {a.b=2} frame {a.b=2} frame {} {a.b=2} trusted run frame {} run frame");
    assertThat(rows())
        .extracting(row -> row.split(" ", -1)[1])
        .containsExactly("1", "2", "3", "4", "1", "1");
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains(
            "is empty", "After frame 2 the station's settings changed: a.b=2.", "3 separate runs")
        .hasLineCount(3);
  }

  @Test
  void theInstallationsOwnSettingsGiveWayToTheStationsDefaults() throws Exception {
    station.local = Map.of("a.local", "5");
    run(recording(1, "x", 1, Map.of("a.b", "2"), FRAME));
    assertThat(station.events).startsWith("{a.b=2, a.local=1}");
  }

  @Test
  void tellsOfAllThatCanMakeVerdictsDiffer() throws Exception {
    run(
        "--format=jsonl",
        recording(
            3,
            "x",
            3,
            Map.of(),
            note("bundles", Map.of("org.example.stage", "2.0.0")),
            FRAME,
            note("gap", Map.of("frames", "1200", "others", "1", "cause", "the disk is full")),
            FRAME,
            note(
                "bundle",
                Map.of("name", "org.example.stage", "version", "3.0.0", "cause", "swap"))),
        recording(5, "x", 5, Map.of(), FRAME));

    assertThat(station.events).containsOnlyOnce("trusted run");
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains(
            "2 files of its run are missing",
            "1 file of its run is missing",
            "ran org.example.stage 2.0.0, and the replay has none",
            "After frame 1 the recording has a gap of 1,200 received frames and 1 other record (the disk is full)",
            "After frame 2 the station changed to org.example.stage 3.0.0 (swap)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table|time  word/ 1.0  tick/ 2.0  tick",
        "csv|time,word/1.0,tick/2.0,tick",
        "jsonl|{\"time\":1.0,\"word\":\"tick\"}/{\"time\":2.0,\"word\":\"tick\"}"
      })
  void aStreamTakesThePlaceOfTheVerdicts(String format, String lines) throws Exception {
    run("--stream=tick", "--ego=7", "--format", format, file("a", 1, 2));
    assertThat(out.toString(StandardCharsets.UTF_8).lines()).containsExactly(lines.split("/", -1));
  }

  @Test
  void aStreamMustExistAndNeedsAPosition() throws Exception {
    assertThatThrownBy(() -> run("--stream=tack", "--ego=7", file("a", 1)))
        .hasMessageEndingWith("the streams are tick, tock, trust");
    assertThatThrownBy(() -> run("--stream=tick", "--format=csv", file("a", 1)))
        .hasMessageContaining("--ego");
    assertThat(out.size()).isZero();

    run("--stream=tick", "--format=jsonl", recording(1, "x", 1, Map.of(), EGO, FRAME));
    assertThat(out.toString(StandardCharsets.UTF_8)).hasLineCount(1);
    assertThat(err.size()).isZero();
  }

  @Test
  void aCandidateIsReportedBesideTheRowsAndNeverInThem() throws Exception {
    assertThatThrownBy(() -> run("--with=new.jar", file("a", 1))).hasMessageContaining("deployer");
    String kind = "verdict approved -> erroneous";
    ShadowReport report =
        new ShadowReport(
            2,
            1,
            0,
            0,
            Map.of(kind, 1L),
            List.of(
                new ShadowReport.Disagreement(
                    OptionalLong.of(2), Radio.START, OptionalLong.of(7), kind, "too far")),
            Optional.empty());
    candidates =
        (jar, trust, allowUnsigned) ->
            new Candidates.Candidate() {
              @Override
              public String name() {
                return jar + " " + allowUnsigned;
              }

              @Override
              public void promote() {
                throw new AssertionError("a replay's candidate must decide nothing");
              }

              @Override
              public ShadowReport report() {
                return report;
              }
            };
    String[] told = {
      "new.jar true: 2 compared, 1 disagreement, 0 failures",
      "frame 2, station 7: " + kind + " (too far)"
    };

    run("--with=new.jar", "--allow-unsigned", "--format=csv", file("a", 1, 2));
    assertThat(rows()).containsExactly(" 1 neutral", " 2 approved");
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(told);
    run("--with=new.jar", "--allow-unsigned", file("a", 1, 2));
    assertThat(out.toString(StandardCharsets.UTF_8)).contains(told);
  }

  @Test
  void aReportNeverReplacesACapture() throws Exception {
    String trace = file("a", 1, 2);
    assertThatThrownBy(() -> run("--report=" + trace, file("b", 3)))
        .hasMessageContaining("must end in .html");
  }

  @Test
  void aReportHasEveryRowOfTheTrustStreamAndNoOther() throws Exception {
    Path page = folder.resolve("page.html");
    assertThat(
            run(
                file("a", 1, 2, 4),
                "--ego=7",
                "--stream=trust",
                "--format=csv",
                "--report=" + page))
        .isZero();
    assertThat(out.toString(StandardCharsets.UTF_8).lines()).hasSize(4);
    assertThat(page).content().contains("3 updates over 3.0 s");
  }
}
