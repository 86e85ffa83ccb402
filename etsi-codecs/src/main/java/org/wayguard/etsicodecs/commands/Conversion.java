package org.wayguard.etsicodecs.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.etsicodecs.asn1.Json;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.TextLines;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that turns each line of its input into a result, and goes on after a bad one. */
abstract class Conversion implements Command {
  private static final List<String> COLUMNS = List.of("line", "path", "value");

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "One message on each line; standard input by default.")
  private Path path = Path.of("-");

  @Mixin private FormatOption output = new FormatOption(Format.JSONL);

  /** The result of one line, which is not blank. */
  abstract String convert(String line, Consumer<String> warnings) throws MalformedException;

  /** A result as paths and values, for a table. */
  abstract Map<String, ? extends @Nullable Object> flatten(String result);

  @Override
  public final int run(Terminal terminal) throws BadInputException, IOException {
    try (InputFile file = InputFile.open(path, terminal)) {
      TextLines lines = file.lines(Json.MAX_LENGTH);
      if (lines.binary()) {
        throw file.fault("is not text with a message on each line; for a capture, use replay");
      }
      try (RowWriter rows = RowWriter.open(output.format(), terminal.out(), COLUMNS)) {
        convertAll(file, lines, rows, terminal);
      }
    }
    return 0;
  }

  private void convertAll(InputFile file, TextLines lines, RowWriter rows, Terminal terminal)
      throws BadInputException, IOException {
    long bad = 0;
    String firstFault = "";
    for (var next = lines.next(); next.isPresent(); next = lines.next()) {
      TextLines.Line line = next.get();
      if (line.text().isBlank() && !line.tooLong()) {
        continue;
      }
      String place = "line " + line.number() + ": ";
      try {
        if (line.tooLong()) {
          throw new MalformedException(
              "text", "line", "longer than " + Json.MAX_LENGTH + " characters");
        }
        printResult(
            line.number(),
            convert(line.text(), warning -> file.warn(place + warning)),
            rows,
            terminal);
      } catch (MalformedException e) {
        firstFault = bad++ == 0 ? place + e.getMessage() : firstFault;
        printError(line.number(), String.valueOf(e.getMessage()), rows, terminal);
      }
      // Whoever types or pipes lines one by one sees each answer at once.
      if (output.format() == Format.JSONL && file.bytes().available() == 0) {
        terminal.out().flush();
      }
    }
    if (bad > 0) {
      throw file.fault(firstFault + (bad > 1 ? " (the first of " + bad + " bad lines)" : ""));
    }
  }

  private void printResult(long line, String result, RowWriter rows, Terminal terminal)
      throws IOException {
    if (output.format() == Format.JSONL) {
      terminal.println(result);
      return;
    }
    for (var leaf : flatten(result).entrySet()) {
      rows.write(
          Map.of(
              "line", line, "path", leaf.getKey(), "value", Optional.ofNullable(leaf.getValue())));
    }
  }

  private void printError(long line, String error, RowWriter rows, Terminal terminal)
      throws IOException {
    if (output.format() == Format.JSONL) {
      terminal.println(RowWriter.toJson(new TreeMap<>(Map.of("error", error, "line", line))));
    } else {
      rows.write(Map.of("line", line, "path", "error", "value", error));
    }
  }
}
