package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What the benchmarks share: the distribution, folders, and the form of a result. */
final class Bench {
  static final Path ROOT = Path.of(System.getProperty("wayguard.root", "."));
  static final String WAYGUARD = ROOT.resolve("bin/wayguard").toString();
  static final Path TARGET = Path.of("benchmarks/target");

  private Bench() {}

  /** An empty folder, which {@code benchmarks/run} removes afterwards. */
  static Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(TARGET.resolve("scratch")), "run");
  }

  /** Prints a line of the table; the result is a format and its values. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  static void row(String measure, String target, String result, Object... values) {
    System.out.printf(
        Locale.ROOT,
        "%-40s %-14s %s%n",
        measure,
        target,
        String.format(Locale.ROOT, result, values));
  }

  static int argument(String[] arguments, int index, int otherwise) {
    return arguments.length > index ? Integer.parseInt(arguments[index]) : otherwise;
  }
}
