package org.wayguard.dbc;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.tables.TextLines;
import org.wayguard.tables.Values;

/**
 * Cuts a DBC file into statements. Files in use lack semicolons and hold bare quotation marks in
 * their comments, so a statement also ends where the next line starts with a keyword.
 */
final class Statements {
  private static final int MAX_LINE = 1 << 20;

  /** The largest files in use, those of J1939, have less than a fifth of this. */
  private static final int MAX_CHARACTERS = 64 << 20;

  /** While the text grows it is held up to three times over, at up to two bytes a character. */
  private static final int CHARACTER_BYTES = 6;

  private static final String KEYWORD =
      "(?:VERSION|FILTER|(?:NS|BS|BU|BO|SG|EV|CM|BA|VAL|CAT|SIG|SGTYPE|SIGTYPE|ENVVAR)_(?:[A-Z_]*_|DEF)?)\\b";
  private static final Set<String> ONE_LINE = Set.of("VERSION", "BS_", "BO_", "SG_");

  /** Old editors end a file with Ctrl-Z. */
  private static final Pattern GAP = Pattern.compile("(?:[\\s;\\x1a\\x00]++|//[^\\n]*+)*+");

  private static final Pattern START = Pattern.compile(KEYWORD);
  private static final Pattern NEXT = Pattern.compile("\\s*+(?:\\z|//|" + KEYWORD + ")");

  /** The list after {@code NS_} holds bare keywords, which are no statements. */
  private static final Pattern SYMBOLS =
      Pattern.compile("\\s*+:?(?:\\s*+(?!(?:BS_|BU_)\\s*:|BO_\\s+\\d)[A-Z_]++)*+");

  private static final Pattern SEMICOLON = Pattern.compile("\\s*+;");
  private static final Pattern BLANKS = Pattern.compile("[ \\t\\n]++");
  private static final Pattern LINE_END = Pattern.compile("[ \\t]*+\\n");

  private final InputFile file;
  private final String text;
  private int at;
  private long line = 1;

  Statements(InputFile file) throws BadInputException {
    this.file = file;
    TextLines lines = file.lines(MAX_LINE);
    if (lines.binary()) {
      throw file.fault("is no DBC file, since it is not text");
    }
    StringBuilder all = new StringBuilder();
    for (Optional<TextLines.Line> next = lines.next(); next.isPresent(); next = lines.next()) {
      if (next.get().tooLong() || all.length() > MAX_CHARACTERS) {
        throw file.fault(
            "line " + next.get().number() + ": a DBC file may have 64 MB, and a line 1 MB");
      }
      MemoryBudget.require((long) CHARACTER_BYTES * all.length(), file::fault);
      all.append(next.get().text().replace('\u00a0', ' ')).append('\n');
    }
    text = all.toString();
  }

  Optional<Statement> next() throws BadInputException {
    moveTo(endOf(GAP, at));
    if (at == text.length()) {
      return Optional.empty();
    }
    int body = endOf(START, at);
    if (body < 0) {
      String found =
          Values.printable(text.substring(at, Math.min(at + 40, text.indexOf('\n', at))));
      throw file.fault("line " + line + ": '" + found + "' starts no statement of a DBC file");
    }
    String keyword = text.substring(at, body);
    int end =
        keyword.equals("NS_")
            ? endOf(SYMBOLS, body)
            : ONE_LINE.contains(keyword)
                ? text.indexOf('\n', body)
                : endOfStatement(body, keyword.equals("CM_"));
    Statement statement = new Statement(file, line, keyword, text.substring(body, end).strip());
    moveTo(end);
    return Optional.of(statement);
  }

  private int endOfStatement(int from, boolean comment) throws BadInputException {
    int i = from;
    while (text.charAt(i) != ';' && !endsLastLine(i)) {
      // Blanks are stepped over at once, since each of a run would look to the run's end.
      i =
          switch (text.charAt(i)) {
            case '"' -> closingQuote(i, comment) + 1;
            case ' ', '\t', '\n' -> endOf(BLANKS, i);
            default -> i + 1;
          };
    }
    return i;
  }

  private int closingQuote(int opening, boolean comment) throws BadInputException {
    for (int i = text.indexOf('"', opening + 1); i >= 0; i = text.indexOf('"', i + 1)) {
      boolean escaped = text.charAt(i - 1) == '\\';
      if ((!comment && !escaped) || endsStatement(i + 1, escaped)) {
        return i;
      }
    }
    throw file.fault("line " + line + ": a quotation is never closed");
  }

  /**
   * What looks escaped may follow a path or a Shift JIS character, but only a semicolon shows it.
   */
  private boolean endsStatement(int from, boolean escaped) {
    int afterSemicolon = endOf(SEMICOLON, from);
    return afterSemicolon < 0
        ? !escaped && endsLastLine(from)
        : endOf(LINE_END, afterSemicolon) >= 0 || endOf(NEXT, afterSemicolon) >= 0;
  }

  private boolean endsLastLine(int from) {
    return text.charAt(from) <= ' ' && endOf(LINE_END, from) >= 0 && endOf(NEXT, from) >= 0;
  }

  /** Where a pattern that starts at {@code from} ends; -1 if it does not start there. */
  private int endOf(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text).region(from, text.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
