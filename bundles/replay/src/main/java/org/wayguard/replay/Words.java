package org.wayguard.replay;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.wayguard.tables.Values;

/** Figures and paragraphs for people, the same in every locale. */
final class Words {
  static final int LINE_WIDTH = 110;

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private Words() {}

  static String moment(Instant time) {
    return MOMENT.format(time);
  }

  static String signedDuration(double seconds) {
    return (seconds > 0 ? "+" : "-") + duration(seconds);
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  static String metres(double value) {
    if (value < 1000) {
      return tenths(value) + " m";
    }
    return (value < 100_000 ? tenths(value / 1000) : Math.round(value / 1000)) + " km";
  }

  /** The size of a span, in the unit that suits it. */
  static String duration(double signedSeconds) {
    double seconds = Math.abs(signedSeconds);
    double days = seconds / 86_400;
    if (seconds < 120) {
      return tenths(seconds) + " s";
    } else if (seconds < 7200) {
      return tenths(seconds / 60) + " min";
    } else if (days < 2) {
      return tenths(seconds / 3600) + " h";
    }
    return days < 730 ? tenths(days) + " days" : tenths(days / 365.25) + " years";
  }

  /** A share that reads 0 % or 100 % only when it is that. */
  static String percent(long part, long whole) {
    long rounded = Math.round(100.0 * part / whole);
    return Math.max(part > 0 ? 1 : 0, Math.min(part < whole ? 99 : 100, rounded)) + "%";
  }

  /** Breaks text at spaces; the lines after the first are indented. */
  static String wrap(String text, int indent) {
    StringBuilder wrapped = new StringBuilder();
    String rest = Values.printable(text);
    for (int at = rest.lastIndexOf(' ', LINE_WIDTH);
        rest.length() > LINE_WIDTH && at > indent;
        at = rest.lastIndexOf(' ', LINE_WIDTH)) {
      wrapped.append(rest, 0, at).append('\n');
      rest = " ".repeat(indent) + rest.substring(at + 1);
    }
    return wrapped.append(rest).append('\n').toString();
  }
}
