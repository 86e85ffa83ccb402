package org.wayguard.deployer;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Values;

/**
 * Something that changed what runs, or was refused.
 *
 * @param subject the bundle that it concerns
 */
record JournalEntry(Instant time, Event event, Optional<Subject> subject, String detail) {
  private static final String FORMAT = "1";
  private static final int MAX_DETAIL = 4000;

  /** The kinds of entry. */
  enum Event {
    START,
    RUNNING,
    STOP,
    SETTINGS,
    SWAP,
    CONFIRMED,
    ROLLBACK,
    FALLBACK,
    REFUSED,
    SHADOW,
    DISMISSED,
    REMOVED;

    String code() {
      return Values.code(this);
    }
  }

  /**
   * A version of a bundle.
   *
   * @param source {@code distribution}, or the start of its jar's SHA-256
   */
  record Subject(String name, String version, String source) {
    static Subject of(Bundle bundle) {
      return new Subject(
          bundle.getSymbolicName(),
          bundle.getVersion().toString(),
          Release.abbreviate(Installer.sourceOf(bundle)));
    }

    static Subject of(Release release) {
      return new Subject(
          release.name(), release.version().toString(), Release.abbreviate(release.digest()));
    }

    Fields fields() {
      return Fields.of("name", name).and("version", version).and("source", source);
    }

    @Override
    public String toString() {
      return name + " " + version + " (" + source + ")";
    }
  }

  JournalEntry {
    // A detail can quote a stranger's jar, and must not be able to forge a line.
    detail =
        Values.printable(
            detail
                .substring(0, Math.min(MAX_DETAIL, detail.length()))
                .replaceAll("\\p{Cntrl}+", " "));
  }

  /** Absent for a line that is damaged or of another format. */
  static Optional<JournalEntry> parse(String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != 7 || !cells[0].equals(FORMAT)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new JournalEntry(
              Instant.parse(cells[1]),
              Event.valueOf(cells[2].toUpperCase(Locale.ROOT)),
              cells[3].isEmpty()
                  ? Optional.empty()
                  : Optional.of(new Subject(cells[3], cells[4], cells[5])),
              cells[6]));
    } catch (DateTimeParseException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  String line() {
    String bundle =
        subject
            .map(one -> String.join("\t", one.name(), one.version(), one.source()))
            .orElse("\t\t");
    return String.join("\t", FORMAT, time.toString(), event.code(), bundle, detail) + "\n";
  }
}
