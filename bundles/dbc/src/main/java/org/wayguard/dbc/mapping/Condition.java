package org.wayguard.dbc.mapping;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.Signal;

/** A test of a signal's physical value, such as {@code GEAR=16}. A signal alone must not be 0. */
public record Condition(Signal signal, String operator, double value) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<message>\\w+)\\.)?(?<signal>\\w+)(?:\\s*(?<operator>==?|!=|[<>]=?)\\s*(?<value>-?"
              + Term.NUMBER
              + "))?");

  public static String messageOf(String text) throws BadInputException {
    return Term.messageOf(text.substring(0, parts(text).end("signal")));
  }

  public static Condition parse(String text, DbcMessage message) throws BadInputException {
    Matcher parts = parts(text);
    Signal signal = Term.signal(parts, message);
    return parts.group("operator") == null
        ? new Condition(signal, "!=", 0)
        : new Condition(signal, parts.group("operator"), Double.parseDouble(parts.group("value")));
  }

  public boolean holds(Bytes data) {
    OptionalDouble read = signal.read(data);
    if (read.isEmpty()) {
      return false;
    }
    double actual = read.getAsDouble();
    return switch (operator) {
      case "<" -> actual < value;
      case "<=" -> actual <= value;
      case ">" -> actual > value;
      case ">=" -> actual >= value;
      case "!=" -> actual != value;
      default -> actual == value;
    };
  }

  private static Matcher parts(String text) throws BadInputException {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "'"
              + text
              + "' is no condition: write a signal, alone or with =, !=, <, <=, > or >= and a number");
    }
    return parts;
  }
}
