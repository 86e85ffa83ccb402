package org.wayguard.replay;

import java.util.OptionalDouble;
import org.wayguard.api.command.Terminal;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Values;

/** One line on an interactive terminal that says how far the work is. */
final class Progress implements AutoCloseable {
  private final Terminal terminal;
  private int shown;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Leaves the cursor at the line's start, so that rows on the same terminal write over it. */
  void show(InputFile file, long frames) {
    if (terminal.interactive()) {
      OptionalDouble share = file.progress();
      String percent = share.isPresent() ? ", " + (int) (100 * share.getAsDouble()) + " %" : "";
      String name = Values.printable(file.name());
      draw(
          name.substring(Math.max(0, name.length() - 50))
              + ": "
              + Words.count(frames, "frame")
              + percent);
    }
  }

  private void draw(String line) {
    terminal.err().print(line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
    terminal.err().flush();
    shown = line.length();
  }

  /** Gives a warning on a clean line. */
  void warn(String warning) {
    close();
    terminal.warn(warning);
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (shown > 0) {
      draw("");
    }
  }
}
