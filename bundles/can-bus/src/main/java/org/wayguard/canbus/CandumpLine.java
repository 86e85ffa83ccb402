package org.wayguard.canbus;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.Values;

/**
 * A line that {@code candump} of can-utils has written, to a log or to the screen.
 *
 * @param traffic whose frame has the line's time, or the epoch where it has none
 */
record CandumpLine(Traffic traffic, Stamp stamp) {
  enum Stamp {
    NONE,
    SECONDS,
    /** A date and a time of day in a zone that the line does not name; it is read as UTC. */
    LOCAL
  }

  private static final String HEAD = "\\s*(?:\\((?<time>[^)]*)\\)\\s*)?(?<bus>[^\\s(]\\S*)\\s+";
  private static final String ID = "(?<id>\\p{XDigit}{3}|\\p{XDigit}{8})";

  /** After the data may come the length code of a classic frame, and the direction. */
  private static final Pattern LOG =
      Pattern.compile(
          HEAD
              + ID
              + "#(?:(?<remote>[Rr]\\d?)|(?<flags>#\\p{XDigit})?(?<data>[\\p{XDigit}.]*))(?:_\\p{XDigit})?(?:\\s+[RT])?\\s*");

  private static final Pattern SCREEN =
      Pattern.compile(
          HEAD
              + "(?:[RT]X [B-] [E-]\\s+)?"
              + ID
              + "\\s+(?:\\[(?<length>\\d\\d?)\\]|\\{(?<code>\\p{XDigit})\\})(?<data>.*)");
  private static final Pattern OCTET =
      Pattern.compile("\\G\\s+(?:([01]{8})|(\\p{XDigit}{2}))(?!\\S)");
  private static final Pattern TAIL = Pattern.compile("\\s*(?:'.*|ERRORFRAME.*)?");
  private static final Pattern SECONDS = Pattern.compile("(\\d{1,12})(?:\\.(\\d{1,9}))?");

  /** A line that cannot be read, with the cause. */
  static final class Unreadable extends Exception {
    Unreadable(String cause) {
      super(cause, null, false, false);
    }
  }

  static boolean looksLikeOne(String text) {
    return LOG.matcher(text).matches() || SCREEN.matcher(text).matches();
  }

  static CandumpLine parse(String text) throws Unreadable {
    Matcher line = LOG.matcher(text);
    if (line.matches()) {
      boolean remote = line.group("remote") != null;
      return of(
          line,
          remote,
          line.group("flags") != null,
          remote ? Bytes.EMPTY : hex(line.group("data")));
    }
    line = SCREEN.matcher(text);
    if (!line.matches()) {
      throw new Unreadable("expected a frame such as (1700000000.000000) can0 123#11223344");
    }
    String length = line.group("length");
    int count =
        length == null
            ? Math.min(8, Integer.parseInt(line.group("code"), 16))
            : Integer.parseInt(length);
    boolean remote = line.group("data").strip().equals("remote request");
    // Only the length of a CAN FD frame is shown with two digits.
    return of(
        line,
        remote,
        length != null && length.length() == 2,
        remote ? Bytes.EMPTY : octets(line.group("data"), count));
  }

  Optional<Instant> time() {
    return stamp == Stamp.NONE ? Optional.empty() : Optional.of(traffic.frame().time());
  }

  private static CandumpLine of(Matcher line, boolean remote, boolean flexible, Bytes data)
      throws Unreadable {
    int id = Integer.parseUnsignedInt(line.group("id"), 16);
    boolean wide = line.group("id").length() == 8;
    if (wide ? (id & (CanId.EXTENDED | CanId.REMOTE)) != 0 : id > CanId.STANDARD_MASK) {
      throw new Unreadable(
          "the id " + line.group("id") + " has more than " + (wide ? 29 : 11) + " bits");
    } else if (data.length() > CanId.maxLength(flexible)) {
      throw new Unreadable(
          data.length()
              + " bytes are too many for a "
              + (flexible ? "CAN FD" : "classic CAN")
              + " frame");
    }
    int canId = CanId.of(id, wide && (id & CanId.ERROR) == 0) | (remote ? CanId.REMOTE : 0);
    String time = line.group("time");
    Stamp stamp = time == null ? Stamp.NONE : time.contains(":") ? Stamp.LOCAL : Stamp.SECONDS;
    Instant instant = time == null ? Instant.EPOCH : instant(time.strip());
    return new CandumpLine(CanId.traffic(line.group("bus"), instant, canId, flexible, data), stamp);
  }

  private static Instant instant(String time) throws Unreadable {
    Matcher seconds = SECONDS.matcher(time);
    if (seconds.matches()) {
      String fraction = Objects.requireNonNullElse(seconds.group(2), "") + "000000000";
      return Instant.ofEpochSecond(
          Long.parseLong(seconds.group(1)), Long.parseLong(fraction, 0, 9, 10));
    }
    try {
      return LocalDateTime.parse(time.replace(' ', 'T')).toInstant(ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      throw new Unreadable("'" + Values.printable(time) + "' is no time");
    }
  }

  private static Bytes hex(String data) throws Unreadable {
    String digits = data.replace(".", "");
    if (digits.length() % 2 != 0) {
      throw new Unreadable("the data ends with half a byte");
    }
    return Bytes.fromHex(digits);
  }

  private static Bytes octets(String data, int count) throws Unreadable {
    ByteArrayOutputStream octets = new ByteArrayOutputStream();
    Matcher octet = OCTET.matcher(data);
    int end = 0;
    while (octet.find()) {
      octets.write(
          octet.group(1) == null
              ? Integer.parseInt(octet.group(2), 16)
              : Integer.parseInt(octet.group(1), 2));
      end = octet.end();
    }
    if (octets.size() != count || !TAIL.matcher(data.substring(end)).matches()) {
      throw new Unreadable("expected " + count + " bytes, with spaces between them");
    }
    return Bytes.of(octets.toByteArray());
  }
}
