package org.wayguard.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers in the notation of one table. Whether {@code 1,234} has a decimal comma is learnt
 * from the table's other numbers.
 */
final class Numerals {
  private static final int LONGEST = 64;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([ ',.])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([,.])(\\d*))?");

  private boolean pointSeen;
  private boolean commaSeen;

  /** Notes the decimal mark of a cell, if it leaves no doubt. */
  void learn(String cell) {
    String text = ascii(cell);
    if (!isDoubtful(text)) {
      plain(text);
    }
  }

  /** The number in Java's notation; absent if the cell holds none. */
  Optional<String> read(String cell) throws DoubtException {
    String text = ascii(cell);
    if (!isDoubtful(text)) {
      return plain(text);
    }
    boolean comma = text.indexOf(',') >= 0;
    String decimal = text.replace(',', '.');
    if (comma != (commaSeen && !pointSeen)) {
      throw new DoubtException(
          "can mean %s or %s; save the numbers with a decimal point and no thousands separator"
              .formatted(decimal, decimal.replace(".", "")));
    }
    return Optional.of(decimal);
  }

  /** Whether its only mark stands where a thousands separator would. */
  private static boolean isDoubtful(String text) {
    int mark = text.length() - 4;
    return mark > 0
        && mark <= 4
        && (text.charAt(mark) == ',' || text.charAt(mark) == '.')
        && GROUPED.matcher(text).matches();
  }

  private Optional<String> plain(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String decimal = text.replace(',', '.');
    if (isSimple(decimal) || PLAIN.matcher(decimal).matches()) {
      note(text);
      return Optional.of(decimal);
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    if (grouped.group(3) == null) {
      return Optional.of(whole);
    }
    note(grouped.group(3));
    return Optional.of(whole + "." + grouped.group(4));
  }

  /** Spares most numbers the pattern: digits with at most one point, perhaps after a minus. */
  private static boolean isSimple(String text) {
    int point = text.indexOf('.');
    int digits = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
        digits++;
      } else if (i != point) {
        return false;
      }
    }
    return digits > 0;
  }

  private void note(String marked) {
    pointSeen |= marked.indexOf('.') >= 0;
    commaSeen |= marked.indexOf(',') >= 0;
  }

  /** The cell with the digits, signs and spaces of other scripts replaced. */
  static String ascii(String cell) {
    char[] text = cell.toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] >= 0x80) {
        text[i] = ascii(text[i]);
      }
    }
    return new String(text);
  }

  private static char ascii(char c) {
    if (Character.isDigit(c)) {
      return Character.forDigit(Character.digit(c, 10), 10);
    }
    return switch (c) {
      case '−', '–', '‐', '‑', '－' -> '-';
      case '＋' -> '+';
      case '．', '\u066b' -> '.';
      case '，' -> ',';
      case '’' -> '\'';
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }
}
