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
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;

class ReplayCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private String input = "";
  private boolean interactive;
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
    FirstSightStation station = new FirstSightStation();
    return CommandLine.populateCommand(new ReplayCommand(station, station), arguments)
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
}
