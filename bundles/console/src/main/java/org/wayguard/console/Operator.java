package org.wayguard.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;

/** Runs the station's own commands, so that the console and the command line cannot differ. */
record Operator(Commands commands, Path home) {
  private static final int BAD_INPUT = 2;

  /**
   * What a command prints.
   *
   * @param words the command and its options
   * @param operands which may come from a browser, and are never taken for options
   * @throws BadInputException with the command's refusal
   */
  String run(List<String> words, List<String> operands) throws BadInputException, IOException {
    List<String> line = new ArrayList<>(words);
    line.addAll(List.of("--home", home.toString(), "--"));
    line.addAll(operands);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        commands.execute(
            line,
            new Terminal(
                InputStream.nullInputStream(),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                home,
                false));
    if (status == 0) {
      return out.toString(StandardCharsets.UTF_8).strip();
    }
    String cause =
        err.toString(StandardCharsets.UTF_8)
            .lines()
            .filter(one -> !one.startsWith("wayguard: warning: "))
            .findFirst()
            .orElse("the command failed")
            .replaceFirst("^wayguard: ", "");
    if (status == BAD_INPUT) {
      throw new BadInputException(cause);
    }
    throw new IOException(cause);
  }

  /** The lines of JSON that a command without operands prints. */
  List<String> rows(String... words) throws BadInputException, IOException {
    return run(Stream.concat(Stream.of(words), Stream.of("--format", "jsonl")).toList(), List.of())
        .lines()
        .toList();
  }
}
