package org.wayguard.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Decodes seeded random frames as canmatrix does, and encodes its values back to the same ones. */
class CanmatrixTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final Path RESOURCES = Path.of("src/test/resources");

  @Test
  void agreesOnEverySignalOfEveryFile() throws Exception {
    Prerequisite.require(
        Files.isExecutable(Path.of(PYTHON))
            && Run.of(PYTHON, "-c", "import canmatrix").status() == 0,
        "python3-canmatrix is not installed");
    Map<String, Dbc> files = new TreeMap<>();
    try (Stream<Path> shared = Files.list(Prerequisite.data("can"))) {
      for (Path path : Stream.concat(shared, Stream.of(RESOURCES.resolve("bench.dbc"))).toList()) {
        if (path.toString().endsWith(".dbc")) {
          try (InputFile file = InputFile.open(path, warning -> {})) {
            files.put(path.toString(), Dbc.read(file));
          }
        }
      }
    }
    List<String> command =
        new ArrayList<>(List.of(PYTHON, RESOURCES.resolve("canmatrix-frames.py").toString()));
    command.addAll(files.keySet());
    Set<Signal> unseen = new HashSet<>();
    files
        .values()
        .forEach(dbc -> dbc.messages().forEach(message -> unseen.addAll(message.signals())));

    for (String line : Run.of(command.toArray(String[]::new)).lines()) {
      List<String> words = List.of(line.split("\t", -1));
      DbcMessage message = files.get(words.get(0)).message(words.get(1));
      Map<String, Number> decoded = message.decode(Bytes.fromHex(words.get(2)));
      Map<String, String> expected = new HashMap<>();
      words.stream()
          .skip(3)
          .map(word -> word.split("=", 2))
          .forEach(pair -> expected.put(pair[0], pair[1]));
      assertThat(decoded.keySet()).as(line).isEqualTo(expected.keySet());
      for (Map.Entry<String, Number> value : decoded.entrySet()) {
        assertSame(value.getValue(), expected.get(value.getKey()), line);
        unseen.remove(message.signal(value.getKey()));
      }
      if (decoded.values().stream().allMatch(value -> Double.isFinite(value.doubleValue()))) {
        assertThat(message.decode(message.encode(Instant.EPOCH, decoded).data()))
            .as(line)
            .isEqualTo(decoded);
      }
    }
    assertThat(files).hasSizeGreaterThan(4);
    assertThat(unseen).extracting(Signal::name).isEmpty();
  }

  private static void assertSame(Number actual, String expected, String line) {
    if (actual instanceof BigDecimal exact) {
      assertThat(exact).as(line).isEqualByComparingTo(expected);
    } else if (expected.equals("NaN")) {
      assertThat(actual.doubleValue()).as(line).isNaN();
    } else {
      double value = Double.parseDouble(expected);
      assertThat(actual.doubleValue()).as(line).isCloseTo(value, within(2 * Math.ulp(value)));
    }
  }
}
