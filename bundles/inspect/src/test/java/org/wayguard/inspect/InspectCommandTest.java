package org.wayguard.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.LogFormat;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.TextLines;
import picocli.CommandLine;

class InspectCommandTest {
  /** Knows the lines that start with its mark, and gives a row for each. */
  private record Marked(String description, String mark, boolean needsDbc) implements LogFormat {
    @Override
    public boolean recognises(String line) {
      return line.startsWith(mark);
    }

    @Override
    public List<String> columns() {
      return List.of("line", "dbc");
    }

    @Override
    public void read(InputFile log, List<InputFile> dbc, RowWriter rows)
        throws BadInputException, IOException {
      TextLines lines = log.lines(80);
      for (var line = lines.next(); line.isPresent(); line = lines.next()) {
        if (line.get().text().endsWith("!")) {
          throw log.fault("is broken");
        } else if (recognises(line.get().text())) {
          rows.write(Fields.of("line", line.get().number()).and("dbc", dbc.size()));
        }
      }
    }
  }

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void theFormatThatKnowsMostLinesReadsFromTheStart() throws Exception {
    assertThat(inspect("$a\n(b\n$c\n".getBytes(StandardCharsets.UTF_16)))
        .containsExactly("line,dbc", "1,0", "3,0");
  }

  @Test
  void aCanLogGetsEveryDbcFile() throws Exception {
    String dbc = Files.writeString(folder.resolve("car.dbc"), "VERSION").toString();
    assertThat(inspect(text("(a\n"), "--dbc", dbc, "--dbc", dbc))
        .containsExactly("line,dbc", "1,2");
  }

  @Test
  void eachRefusalSaysWhatToDoAndPrintsNoResults() {
    assertThatThrownBy(() -> inspect(text("(a\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("is a CAN log", "--dbc FILE");
    assertThatThrownBy(() -> inspect(text("$a\n"), "--dbc", "car.dbc"))
        .hasMessageContaining("only for CAN logs");
    assertThatThrownBy(() -> inspect(text("time,speed\n")))
        .hasMessageContaining("standard input: does not start like a CAN log or an NMEA log");
    assertThatThrownBy(() -> inspect(text("$a!\n"))).hasMessageContaining("is broken");
    assertThat(out.size()).isZero();
  }

  private static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private List<String> inspect(byte[] log, String... options) throws Exception {
    InspectCommand command =
        new InspectCommand(
            List.of(new Marked("an NMEA log", "$", false), new Marked("a CAN log", "(", true)));
    new CommandLine(command)
        .parseArgs(
            Stream.concat(Stream.of("-", "--format", "csv"), Stream.of(options))
                .toArray(String[]::new));
    command.run(new Terminal(new ByteArrayInputStream(log), out, System.err, folder, false));
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }
}
