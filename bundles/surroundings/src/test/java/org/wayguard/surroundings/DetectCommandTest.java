package org.wayguard.surroundings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;

class DetectCommandTest {
  @Test
  void aReportNeverTakesThePlaceOfAFrame(@TempDir Path folder) throws IOException {
    String boxes = "0 0.5 0.5 0.05 0.2\n";
    Path first = Files.writeString(folder.resolve("a.txt"), boxes);
    Path second = Files.writeString(folder.resolve("b.txt"), boxes);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            out,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            folder,
            false);
    DetectCommand command =
        CommandLine.populateCommand(
            new DetectCommand(), "--report", first.toString(), second.toString());

    assertThatThrownBy(() -> command.run(terminal))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("the name must end in .html");
    assertThat(first).hasContent(boxes);
  }
}
