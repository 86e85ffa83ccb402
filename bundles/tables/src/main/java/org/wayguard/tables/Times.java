package org.wayguard.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of one table, to the microsecond: Unix seconds or ISO 8601. */
final class Times {
  private static final String FIX = "write Unix seconds, or ISO 8601 as in 2024-02-01T12:00:00.1Z";

  /** As seconds this is the year 5138; as milliseconds, 1973. */
  private static final BigDecimal LATEST = BigDecimal.valueOf(100_000_000_000L);

  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4})[-/]?(\\d\\d)[-/]?(\\d\\d)(?:[T ](\\d\\d?):?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9}))?)?)?"
              + " ?(?:UTC|GMT|Z)?([+-]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ZONED = Pattern.compile("(?i).*(UTC|GMT|Z)");
  private static final Pattern LOCAL_DATE =
      Pattern.compile("\\d{1,4}([./-])\\w{1,3}\\1\\d{1,4}([ T,].*)?|.*\\p{L}{3}.* \\d{4}\\b.*");
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d.*");

  private final Numerals numerals;
  private final Consumer<String> warnings;
  private boolean anyRead;
  private boolean zoneAssumed;

  Times(Numerals numerals, Consumer<String> warnings) {
    this.numerals = numerals;
    this.warnings = warnings;
  }

  /**
   * The time; absent if the cell holds none. A foreign notation is a doubt about the whole table
   * until a time has been read, and after that only a bad cell.
   */
  Optional<Instant> read(String cell) throws DoubtException {
    Optional<String> number = numerals.read(cell);
    Optional<Instant> time = number.isPresent() ? ofSeconds(number.get()) : ofDate(cell);
    if (time.isEmpty() && !anyRead) {
      if (number.isPresent()) {
        throw new DoubtException("is too large for seconds, and may be milliseconds; " + FIX);
      } else if (TIME_OF_DAY.matcher(cell).matches()) {
        throw new DoubtException("has no date; " + FIX);
      } else if (!ISO.matcher(cell).matches() && LOCAL_DATE.matcher(cell).matches()) {
        throw new DoubtException("is in a local notation, which differs by country; " + FIX);
      }
    }
    anyRead |= time.isPresent();
    return time;
  }

  private static Optional<Instant> ofSeconds(String number) {
    BigDecimal seconds = new BigDecimal(number);
    if (seconds.abs().compareTo(LATEST) >= 0) {
      return Optional.empty();
    }
    long micros = seconds.movePointRight(6).setScale(0, RoundingMode.HALF_EVEN).longValue();
    return Optional.of(Instant.EPOCH.plus(micros, ChronoUnit.MICROS));
  }

  private Optional<Instant> ofDate(String cell) {
    Matcher iso = ISO.matcher(Numerals.ascii(cell));
    if (!iso.matches()) {
      return Optional.empty();
    }
    try {
      String offset = iso.group(8);
      Instant second =
          LocalDate.of(part(iso, 1), part(iso, 2), part(iso, 3))
              .atTime(LocalTime.of(part(iso, 4), part(iso, 5), part(iso, 6)))
              .toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
      if (offset == null && !zoneAssumed && !ZONED.matcher(cell).matches()) {
        zoneAssumed = true;
        warnings.accept(
            "times without a zone, such as %s, are read as UTC; add Z or an offset such as +01:00"
                .formatted(Cells.quote(cell)));
      }
      return ofSeconds("0." + Objects.requireNonNullElse(iso.group(7), "0"))
          .map(fraction -> fraction.plusSeconds(second.getEpochSecond()));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int part(Matcher iso, int group) {
    return iso.group(group) == null ? 0 : Integer.parseInt(iso.group(group));
  }
}
