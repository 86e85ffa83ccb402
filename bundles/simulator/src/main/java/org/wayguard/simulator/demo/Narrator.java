package org.wayguard.simulator.demo;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;

/** Tells what happens: as text or as rows, and in the console's captions. */
final class Narrator implements Closeable {
  private static final List<String> COLUMNS = List.of("second", "chapter", "outcome", "text");

  private final Terminal terminal;
  private final Optional<RowWriter> rows;
  private Optional<Venue> venue = Optional.empty();
  private long origin;
  private int seen;
  private int missing;

  Narrator(Terminal terminal, Format format) throws IOException {
    this.terminal = terminal;
    rows =
        format == Format.TABLE
            ? Optional.empty()
            : Optional.of(RowWriter.open(format, terminal.out(), COLUMNS));
  }

  /** Counts the seconds from now, and gives the venue captions. */
  void enter(Venue entered) {
    venue = Optional.of(entered);
    origin = entered.clock().monotonicNanos();
  }

  /** Where the user can watch. */
  void invite(String link) throws IOException {
    tell("console", "note", link, "Watch it in the console:\n\n    " + link);
  }

  /** Says what the simulator does next. That is no result, so it makes no row. */
  void announce(String scene) throws IOException {
    caption(scene);
    if (rows.isEmpty()) {
      print(String.format(Locale.ROOT, "%n%4.0f s  %s", second(), scene));
    }
  }

  void report(String chapter, Result result) throws IOException {
    seen += result.seen() ? 1 : 0;
    missing += result.seen() ? 0 : 1;
    caption((result.seen() ? "" : "Not as expected: ") + result.text());
    String mark = result.seen() ? "    ok  " : "MISSING ";
    tell(chapter, result.seen() ? "seen" : "missing", result.text(), mark + result.text());
  }

  /** Tells of something that was neither expected nor ruled out. */
  void note(String chapter, String text) throws IOException {
    caption(text);
    tell(chapter, "note", text, "  note  " + text);
  }

  /** Sums up, and says whether every expected outcome was seen. */
  boolean conclude() throws IOException {
    if (rows.isEmpty()) {
      print("\nExpected outcomes seen: " + seen + " of " + (seen + missing) + ".");
    }
    return missing == 0;
  }

  private void tell(String chapter, String outcome, String text, String line) throws IOException {
    if (rows.isEmpty()) {
      print(line);
      return;
    }
    rows.get()
        .write(
            Fields.of("second", Math.rint(second() * 10) / 10)
                .and("chapter", chapter)
                .and("outcome", outcome)
                .and("text", text));
    rows.get().flush();
    terminal.out().flush();
  }

  private void print(String line) throws IOException {
    terminal.println(line);
    terminal.out().flush();
  }

  private void caption(String text) {
    venue.ifPresent(present -> present.caption(text));
  }

  private double second() {
    return venue.map(present -> (present.clock().monotonicNanos() - origin) / 1e9).orElse(0.0);
  }

  @Override
  public void close() throws IOException {
    if (rows.isPresent()) {
      rows.get().close();
    }
  }
}
