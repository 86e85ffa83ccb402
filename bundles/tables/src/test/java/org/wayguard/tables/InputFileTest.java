package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.TextLines.Line;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class InputFileTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }

  private InputFile file(byte[] content) throws BadInputException {
    return InputFile.of("f", new ByteArrayInputStream(content), warnings::add);
  }

  private static List<String> lines(InputFile file) throws BadInputException {
    TextLines lines = file.lines(100);
    List<String> all = new ArrayList<>();
    for (Optional<Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      all.add(line.get().text());
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesWithAndWithoutAMarkAndAnyLineEnd(String charset) throws Exception {
    for (String mark : List.of("", "\ufeff")) {
      String text = mark + "time\r\nGöteborg 🚗\r\rend\n".repeat(2000);
      List<String> lines = lines(file(text.getBytes(Charset.forName(charset))));
      assertThat(lines).hasSize(8000).startsWith("time", "Göteborg 🚗", "", "end");
      assertThat(Set.copyOf(lines)).hasSize(4);
    }
  }

  @Test
  void guessesNoCodePage() throws Exception {
    assertThat(lines(file("5°\u00a0Malmö".getBytes(StandardCharsets.ISO_8859_1))))
        .containsExactly("5°\u00a0Malm\ufffd");
  }

  @Test
  void readsEveryGzipMemberOfASlowPipe() throws Exception {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("a\n")), new ByteArrayInputStream(gzip("b\n")));
    assertThat(lines(InputFile.of("f", pipe, warnings::add))).containsExactly("a", "b");
  }

  @Test
  void cutGzipGivesWholeLinesOnly() throws Exception {
    List<String> all = IntStream.range(10_000, 20_000).mapToObj(i -> i + ",123.456").toList();
    byte[] packed = gzip(String.join("\n", all));
    List<String> read = lines(file(Arrays.copyOf(packed, packed.length / 2)));
    assertThat(read).hasSizeGreaterThan(4000).isEqualTo(all.subList(0, read.size()));
    assertThat(warnings).singleElement().asString().contains("cut off");
  }

  @Test
  void damagedGzipIsAnError() throws Exception {
    byte[] packed = gzip("a line of text\n".repeat(100));
    packed[packed.length - 6] ^= 1;
    assertThatThrownBy(() -> lines(file(packed))).hasMessageContaining("gzip data is damaged");
  }

  @Test
  void keepsOnlyTheStartOfALongLine() throws Exception {
    TextLines lines = file(gzip("x".repeat(5_000_000) + "\nnext")).lines(4);
    assertThat(lines.next()).contains(new Line(1, "xxxx", true));
    assertThat(lines.next()).contains(new Line(2, "next", false));
  }

  @Test
  void readsANamedPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    Run.of(Prerequisite.tool("mkfifo"), pipe.toString()).lines();
    FutureTask<Path> writer = new FutureTask<>(() -> Files.write(pipe, gzip("abc\ndef\n")));
    new Thread(writer).start();
    try (InputFile file = InputFile.open(pipe, warnings::add)) {
      assertThat(file.skip(4)).isTrue();
      assertThat(lines(file)).containsExactly("def");
      assertThat(file.progress()).isEmpty();
    }
    writer.get();
  }

  @Test
  void saysWhyAFileCannotBeUsed() {
    Terminal terminal = new Terminal(System.in, System.out, System.err, folder, false);
    assertThatThrownBy(() -> InputFile.open(folder.resolve("../gone.csv"), terminal))
        .hasMessage("../gone.csv: no such file");
    assertThatThrownBy(() -> InputFile.open(folder, terminal)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> file(new byte[0])).hasMessage("f: is empty");
    assertThatThrownBy(() -> file(gzip(""))).hasMessage("f: is empty");
    assertThatThrownBy(() -> file(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("as CSV");
  }

  @Test
  void refusesAGzipBombAndNothingThatPacksLikeALog() throws Exception {
    byte[] blank = gzip("\n".repeat(1 << 20));
    byte[] log =
        gzip(
            IntStream.range(0, 1 << 15)
                .mapToObj("1777885200.%05d can0 001#102700\n"::formatted)
                .collect(Collectors.joining()));
    assertThat(repeated(log, 20).skip(20 << 20)).isTrue();
    assertThat(repeated(blank, 16).skip(16 << 20)).isTrue();
    assertThatThrownBy(() -> repeated(blank, 17).skip(17 << 20))
        .hasMessageStartingWith("f: cannot be read: it unpacks to more than 200 times its size");
  }

  @Test
  void readsOnBeyondAnyNumberOfEmptyGzipMembers() throws Exception {
    List<Bytes> members = new ArrayList<>(Collections.nCopies(50_000, Bytes.of(gzip(""))));
    members.add(Bytes.of(gzip("end")));
    assertThat(file(Bytes.concat(members.toArray(Bytes[]::new)).toArray()).read(9))
        .hasToString("656e64");
  }

  private InputFile repeated(byte[] member, int times) throws BadInputException {
    return file(
        Bytes.concat(Collections.nCopies(times, Bytes.of(member)).toArray(Bytes[]::new)).toArray());
  }

  @Test
  void holdsNoMoreThanTheHeapAllows() throws Exception {
    byte[] content = new byte[(2 << 20) + 5];
    new Random(1).nextBytes(content);
    assertThat(MemoryBudget.read(file(content), 3 << 20, 2)).isEqualTo(Bytes.of(content));
    assertThat(MemoryBudget.read(file(content), 1 << 20, 2))
        .isEqualTo(Bytes.of(content, 0, 1 << 20));
    assertThatThrownBy(() -> MemoryBudget.read(file(content), 3 << 20, Integer.MAX_VALUE))
        .hasMessageMatching("f: is too large for the \\d+ MB of memory .*-Xmx\\d+m");
  }
}
