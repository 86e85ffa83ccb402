package org.wayguard.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Splits a record at one delimiter into cells without quotes and padding. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "#nv", "<na>", "nan", "null", "none", "\\n");
  private static final int LONGEST_MARKER = 4;
  private static final int LONGEST_QUOTATION = 40;

  private final char delimiter;

  private final CsvReader.CsvReaderBuilder quoted;

  Cells(char delimiter) {
    this.delimiter = delimiter;

    // Padding round quotes needs FastCSV's slower parser.
    quoted = CsvReader.builder().fieldSeparator(delimiter).trimWhitespacesAroundQuotes(true);
  }

  char delimiter() {
    return delimiter;
  }

  /** The cells; absent where quotes are misplaced. */
  Optional<List<String>> split(String text) {
    if (text.isEmpty()) {
      return Optional.of(List.of());
    } else if (text.indexOf('"') < 0) {
      return Optional.of(splitPlainly(text));
    }
    try {
      List<String> cells = new ArrayList<>(quoted.ofSingleCsvRecord(text).getFields());
      cells.replaceAll(Cells::trim);
      return Optional.of(cells);
    } catch (CsvParseException e) {
      return Optional.empty();
    }
  }

  /** Setting up a parser for each row would take most of the time of reading a long table. */
  private List<String> splitPlainly(String text) {
    List<String> cells = new ArrayList<>();
    for (int from = 0, to; from <= text.length(); from = to + 1) {
      to = text.indexOf(delimiter, from);
      to = to < 0 ? text.length() : to;
      cells.add(trim(text.substring(from, to)));
    }
    return cells;
  }

  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Spaces of any width, direction marks, and the end-of-file character of DOS. */
  static boolean isPadding(char c) {
    return c < 0x80
        ? Character.isWhitespace(c) || c == 0x1a
        : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MARKER && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** A cell as a message shows it: short, and safe for a terminal. */
  static String quote(String cell) {
    boolean fits = cell.length() <= LONGEST_QUOTATION;
    return '"' + Values.printable(fits ? cell : cell.substring(0, LONGEST_QUOTATION) + "…") + '"';
  }
}
