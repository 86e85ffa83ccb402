package org.wayguard.gnss;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time that a logger has written beside a sentence. It serves only to tell the date. */
final class LoggerStamp {
  private static final Pattern SENTENCE = Pattern.compile("\\$[^*]*+(\\*\\p{XDigit}{2})?");
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d:\\d\\d)(?:[.,]\\d+)?([+-]\\d\\d:?\\d\\d)?");

  /** Unix seconds from 2001 to 2065, or their thousandths, millionths or billionths. */
  private static final Pattern UNIX =
      Pattern.compile("(?<![\\d.])([12]\\d{9})(\\d{3}){0,3}(?!\\d)");

  private LoggerStamp() {}

  static Optional<Instant> in(String line) {
    String rest = SENTENCE.matcher(line).replaceAll(" ");
    Matcher iso = ISO.matcher(rest);
    Matcher unix = UNIX.matcher(rest);
    try {
      if (iso.find()) {
        return Optional.of(
            LocalDateTime.parse(iso.group(1) + "T" + iso.group(2))
                .toInstant(iso.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(iso.group(3))));
      }
    } catch (DateTimeException e) {
      return Optional.empty(); // It only looked like a time.
    }
    return unix.find()
        ? Optional.of(Instant.ofEpochSecond(Long.parseLong(unix.group(1))))
        : Optional.empty();
  }
}
