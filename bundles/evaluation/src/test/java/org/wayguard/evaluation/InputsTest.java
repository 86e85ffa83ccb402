package org.wayguard.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.command.Terminal;

class InputsTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();

  /** The rows that are kept of station 1, which stands, at these seconds. */
  private List<Labelled> read(OptionalLong ego, int... seconds) throws Exception {
    StringBuilder trace = new StringBuilder("time,station,latitude,longitude,speed,heading\n");
    IntStream.of(seconds).forEach(second -> trace.append(second).append(",1,48,11,0,0\n"));
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(warnings, true, StandardCharsets.UTF_8),
            folder,
            false);
    return new Inputs(terminal, true, ego)
        .read(Files.writeString(folder.resolve("trace.csv"), trace))
        .stretches()
        .get(0)
        .arrivals();
  }

  @Test
  void rowsThatGoBackInTimeAreNotThinnedAwayInSilence() throws Exception {
    assertThat(read(OptionalLong.empty(), 5, 5, 6, 1, 2, 7)).hasSize(3);
    assertThat(warnings.toString(StandardCharsets.UTF_8)).contains("2 rows that go back in time");
  }

  @Test
  void anEgoThatIsNotThereIsTold() throws Exception {
    assertThat(read(OptionalLong.of(9), 1, 2)).hasSize(2);
    assertThat(warnings.toString(StandardCharsets.UTF_8)).contains("no row of station 9");
  }
}
