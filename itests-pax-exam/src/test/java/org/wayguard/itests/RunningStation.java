package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.testsupport.Run;

/** A {@code wayguard run} process of its own, which is ready once this is made. */
final class RunningStation implements AutoCloseable {
  /** How long a test waits for anything before it fails; no test measures time. */
  static final Duration PATIENCE = Duration.ofSeconds(90);

  final Path home;
  final Process process;
  private final Path out;
  private final Path err;
  private final String ready;

  /** Starts {@code run --home HOME} with further arguments. */
  static RunningStation start(Path home, Object... arguments) throws IOException {
    return new RunningStation(List.of(), home, arguments);
  }

  /** Starts it behind a command that execs its arguments, such as {@code ip netns exec NAME}. */
  RunningStation(List<String> prefix, Path home, Object... arguments) throws IOException {
    this.home = home;
    out = home.resolveSibling(home.getFileName() + ".out");
    err = home.resolveSibling(home.getFileName() + ".err");
    ProcessBuilder program =
        Wayguard.command(
            Stream.concat(Stream.of("run", "--home", home), Stream.of(arguments)).toArray());
    process =
        program
            .command(Stream.concat(prefix.stream(), program.command().stream()).toList())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      until(() -> Files.readString(out).endsWith("\n") || !process.isAlive());
      ready = Files.readString(out).strip();
      assertThat(ready).as(this::log).startsWith("ready");
    } catch (RuntimeException | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(50)).atMost(PATIENCE).until(condition);
  }

  /** The value of a word of the ready line, such as {@code udp}. */
  String ready(String key) {
    Matcher word = Pattern.compile(" " + Pattern.quote(key) + "=(\\S+)").matcher(ready);
    assertThat(word.find()).as("%s in '%s'", key, ready).isTrue();
    return word.group(1);
  }

  /**
   * Runs a command with this station's {@code --home}, through the program where the socket is out
   * of reach.
   */
  Run command(Object... arguments) {
    Object[] line = Stream.concat(Stream.of(arguments), Stream.of("--home", home)).toArray();
    Path socket = home.resolve("control/socket");
    return process.isAlive() && socket.toString().length() < 100
        ? ControlCall.run(socket, line)
        : Wayguard.run(line);
  }

  /** The rows of a command that must succeed. */
  List<JsonNode> rows(Object... arguments) {
    return command(Stream.concat(Stream.of(arguments), Stream.of("--format", "jsonl")).toArray())
        .lines()
        .stream()
        .map(Wayguard::json)
        .toList();
  }

  JsonNode status() {
    return rows("status").get(0);
  }

  void awaitJudged(long frames) {
    until(() -> status().get("judged").asLong() >= frames);
  }

  /** What it has written to standard error. */
  String log() {
    try {
      return Files.readString(err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGTERM, and gives the exit status. */
  int stop() {
    process.destroy();
    until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly();
    until(() -> !process.isAlive());
  }
}
