package org.wayguard.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;

class DispatcherTest {
  private final Map<String, String> overridden = new HashMap<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @CommandLine.Command(description = "Prints a path.")
  static final class Show implements Command {
    @CommandLine.Parameters Path path;

    @Override
    public int run(Terminal terminal) throws BadInputException, IOException {
      terminal.println(path.toString());
      if (path.endsWith("bad")) {
        throw new BadInputException("bad, line 3: two\nlines");
      } else if (path.endsWith("bug")) {
        throw new IllegalStateException("a bug");
      } else if (path.endsWith("huge")) {
        throw new OutOfMemoryError("Java heap space");
      }
      return 0;
    }
  }

  private int run(String... arguments) {

    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new BufferedOutputStream(out),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            Path.of("/elsewhere"),
            false);
    return new Dispatcher(overridden::putAll, "1.2.3")
        .execute(
            new TreeMap<>(Map.of("show", new Show(), "pki show", new Show())),
            List.of(arguments),
            terminal);
  }

  private String out() {
    return out.toString(StandardCharsets.UTF_8);
  }

  private String err() {
    return err.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"a.pcap,/elsewhere/a.pcap", "-,-", "/b,/b", "@list,/elsewhere/@list"})
  void pathsAreTheCallers(String typed, String seen) {
    assertThat(run("pki", "show", typed)).isZero();
    assertThat(out()).isEqualTo(seen + "\n");
  }

  @Test
  void setIsAcceptedBeforeAndAfterTheCommand() {
    assertThat(run("--set", "a.b=1", "show", "x", "--set", "c.d=e=f,g")).isZero();
    assertThat(overridden).isEqualTo(Map.of("a.b", "1", "c.d", "e=f,g"));
  }

  @Test
  void badInputIsOneLineAndKeepsTheResultsSoFar() {
    assertThat(run("show", "bad")).isEqualTo(2);
    assertThat(err()).isEqualTo("wayguard: bad, line 3: two lines\n");
    assertThat(out()).isEqualTo("/elsewhere/bad\n");
  }

  @Test
  void aFullHeapIsOneLineWithTheRemedy() {
    assertThat(run("show", "huge")).isEqualTo(1);
    assertThat(err()).hasLineCount(1).contains("WAYGUARD_OPTS=-Xmx");
  }

  @Test
  void aStackTraceNeedsVerbose() {
    assertThat(run("show", "bug")).isEqualTo(1);
    assertThat(err()).hasLineCount(1);
    assertThat(run("show", "bug", "--verbose")).isEqualTo(1);
    assertThat(err()).contains("\tat org.wayguard");
  }

  @ParameterizedTest
  @CsvSource({
    "shwo,there is no command 'shwo'",
    "show,Missing required parameter",
    "show x --verbos,did you mean --verbose",
    "show x --set y,PID.KEY=VALUE"
  })
  void usageErrorsSayWhatToDo(String line, String message) {
    assertThat(run(line.split(" "))).isEqualTo(2);
    assertThat(err()).contains(message).hasLineCount(1);
    assertThat(out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--help,Example:",
    "pki --help,Example:",
    "show --help,Prints a path.",
    "--version,wayguard 1.2.3",
    "pki show --version,wayguard 1.2.3"
  })
  void helpAndVersionWorkEverywhere(String line, String text) {
    assertThat(run(line.split(" "))).isZero();
    assertThat(out()).contains(text);
  }
}
