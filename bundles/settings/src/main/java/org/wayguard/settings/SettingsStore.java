package org.wayguard.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;
import org.wayguard.tables.DurableFile;

/**
 * A home's settings file and its history. The file is the truth, and changes in one rename. A
 * revision is written after it; should the power fail in between, the next start adds it.
 */
final class SettingsStore {
  private static final System.Logger LOG = System.getLogger(SettingsStore.class.getName());
  private static final int KEPT_REVISIONS = 1000;
  private static final int STAMP_ROOM = 256;
  private static final Pattern REVISION_NAME = Pattern.compile("(\\d{6,9})\\.conf");
  private static final Pattern STAMP = Pattern.compile("# (\\S+) (.*)");
  private static final String TEMPLATE =
      """
      # This station's settings, one PID.KEY=VALUE on each line; `wayguard settings` lists them all.
      # A running station takes up a saved change within a second, whole or not at all.
      """;

  private final Path file;
  private final Path history;
  private final Clock clock;

  SettingsStore(Path home, Clock clock) {
    file = home.resolve("settings.conf");
    history = home.resolve("settings-history");
    this.clock = clock;
  }

  Path file() {
    return file;
  }

  /** What the file says now. A missing file is made from the last revision. */
  Map<String, String> read() throws BadInputException, IOException {
    if (!Files.exists(file)) {
      DurableFile.replace(file, SettingsFile.rewrite(TEMPLATE.lines().toList(), lastGood()));
    }
    return SettingsFile.read(file);
  }

  /** Writes values into the file, keeping its comments, and records them. */
  void write(Map<String, String> values, String cause) throws BadInputException, IOException {
    boolean exists = Files.exists(file);
    String text =
        SettingsFile.rewrite(
            exists ? SettingsFile.linesOrNone(file) : TEMPLATE.lines().toList(), values);
    // With room for the line that a revision adds.
    SettingsFile.requireReadable(file, "#".repeat(STAMP_ROOM) + "\n" + text);
    if (exists && !saysOnly(lastGood())) {
      Files.copy(
          file, file.resolveSibling("settings.conf.refused"), StandardCopyOption.REPLACE_EXISTING);
    }
    DurableFile.replace(file, text);
    record(values, cause);
  }

  /** Adds a revision, unless the last one has these values. */
  void record(Map<String, String> values, String cause) throws BadInputException, IOException {
    List<Integer> numbers = numbers();
    if (!numbers.isEmpty() && lastGood().equals(values)) {
      return;
    }
    Files.createDirectories(history);
    int next = numbers.isEmpty() ? 1 : numbers.get(numbers.size() - 1) + 1;
    DurableFile.replace(
        pathOf(next), SettingsFile.rewrite(List.of("# " + clock.now() + " " + cause), values));
    for (int old : numbers.subList(0, Math.max(0, numbers.size() + 1 - KEPT_REVISIONS))) {
      Files.delete(pathOf(old));
    }
  }

  /** The values of the last revision that can be read. */
  Map<String, String> lastGood() throws IOException {
    List<Integer> numbers = numbers();
    for (int i = numbers.size() - 1; i >= 0; i--) {
      try {
        return revision(numbers.get(i)).values();
      } catch (BadInputException damaged) {
        LOG.log(
            System.Logger.Level.WARNING, damaged.getMessage() + "; that revision is passed over");
      }
    }
    return Map.of();
  }

  /** The revisions that are kept, oldest first. */
  List<Integer> numbers() throws IOException {
    if (!Files.isDirectory(history)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(history)) {
      return files
          .map(path -> REVISION_NAME.matcher(path.getFileName().toString()))
          .filter(Matcher::matches)
          .map(name -> Integer.valueOf(name.group(1)))
          .sorted()
          .toList();
    }
  }

  Revision revision(int number) throws BadInputException {
    Path path = pathOf(number);
    if (!Files.exists(path)) {
      throw new BadInputException(
          "there is no revision " + number + "; 'wayguard config history' lists them");
    }
    Matcher stamp = STAMP.matcher(SettingsFile.linesOrNone(path).stream().findFirst().orElse(""));
    try {
      if (stamp.matches()) {
        return new Revision(
            number, Instant.parse(stamp.group(1)), stamp.group(2), SettingsFile.read(path));
      }
    } catch (DateTimeParseException e) {
      throw new BadInputException(path + ", line 1: " + e.getMessage(), e);
    }
    throw new BadInputException(
        path + ", line 1: the revision's time and cause are missing; remove the file");
  }

  private boolean saysOnly(Map<String, String> values) {
    try {
      return SettingsFile.read(file).equals(values);
    } catch (BadInputException broken) {
      return false;
    }
  }

  private Path pathOf(int number) {
    return history.resolve(String.format(Locale.ROOT, "%06d.conf", number));
  }
}
