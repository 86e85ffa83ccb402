package org.wayguard.canbus;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/** The frames of a candump log. A line that holds none is reported, and the rest go on. */
final class CandumpLog {
  /** A CAN FD frame in binary, with a date, has under 700 characters. */
  private static final int MAX_LINE = 1024;

  /** Bad lines after so many are only counted, since the file is then something else. */
  private static final int MAX_REPORTS = 100;

  /** Blank lines, comments, and what {@code candump -e} says below an error frame. */
  private static final Pattern REMARK = Pattern.compile("\\s*(?:#.*)?|\\t[a-z-]+(?:\\{.*)?");

  private final InputFile file;
  private final TextLines lines;
  private long number;
  private long bad;

  CandumpLog(InputFile file) throws BadInputException {
    this.file = file;
    lines = file.lines(MAX_LINE);
    if (lines.binary()) {
      throw file.fault("is no candump log, since it is not text");
    }
  }

  Optional<CandumpLine> next() throws BadInputException {
    for (Optional<TextLines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      number = line.get().number();
      String text = line.get().text().replace('\u00a0', ' ');
      if (REMARK.matcher(text).matches()) {
        continue;
      } else if (line.get().tooLong()) {
        report("it is longer than any frame");
        continue;
      }
      try {
        return Optional.of(CandumpLine.parse(text));
      } catch (CandumpLine.Unreadable e) {
        report(String.valueOf(e.getMessage()));
      }
    }
    if (bad > MAX_REPORTS) {
      file.warn((bad - MAX_REPORTS) + " more lines could not be read");
    }
    return Optional.empty();
  }

  /** Of the line that was read last, from 1. */
  long number() {
    return number;
  }

  long badLines() {
    return bad;
  }

  private void report(String cause) {
    if (++bad <= MAX_REPORTS) {
      file.warn("line " + number + ": " + cause);
    }
  }
}
