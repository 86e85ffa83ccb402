package org.wayguard.gnss;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.Values;

/** The fields of a sentence, counted from 1. One that is empty or left off is unavailable. */
final class NmeaFields {
  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,9}\\.?|\\d{0,9}\\.\\d{1,20})");
  private static final Pattern TIME =
      Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)((?:[0-5]\\d|60)(?:\\.\\d*)?)");
  private static final Pattern ANGLE =
      Pattern.compile("(\\d{0,3})([0-5]\\d(?:\\.\\d*)?|60(?:\\.0*)?)");
  private static final Pattern DATE = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d|\\d{4})");

  /** GPS time starts in 1980, so a year of two digits is not before that. */
  private static final int FIRST_YEAR = 1980;

  private final String type;
  private final String[] fields;

  NmeaFields(String type, String body) {
    this.type = type;
    fields = body.split(",", -1);
  }

  int count() {
    return fields.length;
  }

  String text(int index) {
    return index <= fields.length ? fields[index - 1].strip() : "";
  }

  OptionalDouble number(int index, double min, double max) throws MalformedException {
    if (text(index).isEmpty()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(match(NUMBER, index, "a number").group());
    if (value < min || value > max) {
      throw fault(index, "in range");
    }
    return OptionalDouble.of(value);
  }

  /** A dilution or a standard deviation, for which receivers write 0 when they have none. */
  OptionalDouble positive(int index) throws MalformedException {
    return number(index, 0, Double.MAX_VALUE).stream().filter(value -> value > 0).findAny();
  }

  OptionalDouble speed(int index, double metresPerSecond) throws MalformedException {
    return number(index, 0, 10_000).stream().map(value -> value * metresPerSecond).findAny();
  }

  OptionalDouble course(int index) throws MalformedException {
    return number(index, -360, 360).stream().map(Angles::heading).findAny();
  }

  Optional<Duration> timeOfDay(int index) throws MalformedException {
    if (text(index).isEmpty()) {
      return Optional.empty();
    }
    Matcher time = match(TIME, index, "a time, hhmmss.ss");
    return Optional.of(
        Seconds.toDuration(Double.parseDouble(time.group(3)))
            .plusHours(Long.parseLong(time.group(1)))
            .plusMinutes(Long.parseLong(time.group(2))));
  }

  /** The start of the day that {@code count} fields give together, as day, month and year. */
  Optional<Instant> day(int index, int count) {
    Matcher date =
        DATE.matcher(
            IntStream.range(index, index + count)
                .mapToObj(this::text)
                .collect(Collectors.joining()));
    if (!date.matches()) {
      return Optional.empty();
    }
    int year = Integer.parseInt(date.group(3));
    try {
      return Optional.of(
          LocalDate.of(
                  year < 100 ? FIRST_YEAR + Math.floorMod(year - FIRST_YEAR, 100) : year,
                  Integer.parseInt(date.group(2)),
                  Integer.parseInt(date.group(1)))
              .atStartOfDay(ZoneOffset.UTC)
              .toInstant());
    } catch (DateTimeException e) {
      return Optional.empty(); // Receivers write 000000 until they know the date.
    }
  }

  /** Four fields: latitude, N or S, longitude, E or W. */
  Optional<Position> position(int index) throws MalformedException {
    return text(index).isEmpty() || text(index + 2).isEmpty()
        ? Optional.empty()
        : Optional.of(new Position(angle(index, 90, "N", "S"), angle(index + 2, 180, "E", "W")));
  }

  private double angle(int index, int limit, String plus, String minus) throws MalformedException {
    Matcher angle = match(ANGLE, index, "degrees and minutes");
    double degrees =
        Integer.parseInt("0" + angle.group(1)) + Double.parseDouble(angle.group(2)) / 60;
    String side = text(index + 1);
    if (degrees > limit) {
      throw fault(index, "within " + limit + " degrees");
    } else if (!side.equals(plus) && !side.equals(minus)) {
      throw fault(index + 1, plus + " or " + minus);
    }
    return side.equals(plus) ? degrees : -degrees;
  }

  private Matcher match(Pattern form, int index, String what) throws MalformedException {
    Matcher matcher = form.matcher(text(index));
    if (!matcher.matches()) {
      throw fault(index, what);
    }
    return matcher;
  }

  private MalformedException fault(int index, String expected) {
    return new MalformedException(
        type, "field " + index, "'" + Values.printable(text(index)) + "' is not " + expected);
  }
}
