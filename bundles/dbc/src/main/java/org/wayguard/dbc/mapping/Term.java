package org.wayguard.dbc.mapping;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.Signal;
import org.wayguard.tables.Values;

/** A signal in the station's units: {@code [-]SIGNAL[[UNIT]][*SCALE][+OFFSET][ if CONDITION]}. */
public record Term(Signal signal, double scale, double offset, Optional<Condition> condition) {
  static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?";

  private static final Pattern FORM =
      Pattern.compile(
          ("(?<minus>-)? (?:(?<message>\\w+)\\.)?(?<signal>\\w+) (?:\\[(?<unit>[^\\]]*)\\])?"
                  + " (?:\\* (?<scale>-?"
                  + NUMBER
                  + "))? (?:(?<sign>[+-]) (?<offset>"
                  + NUMBER
                  + "))?"
                  + "(?:\\sif\\s(?<condition>.+))?")
              .replace(" ", "\\s*"));

  /** The name of the message, for a setting in which each signal must have one. */
  public static String messageOf(String text) throws BadInputException {
    String message = parts(text).group("message");
    if (message == null) {
      throw new BadInputException("'" + text + "' names no message; write MESSAGE.SIGNAL");
    }
    return message;
  }

  static String signalOf(String text) throws BadInputException {
    return parts(text).group("signal");
  }

  public static Term parse(String text, DbcMessage message, Quantity quantity)
      throws BadInputException {
    Matcher parts = parts(text);
    Signal signal = signal(parts, message);
    String unit = Optional.ofNullable(parts.group("unit")).or(signal::unit).orElse("");
    OptionalDouble factor = quantity.factor(unit);
    if (factor.isEmpty()) {
      throw new BadInputException(
          signal.name()
              + (unit.isEmpty() ? " has no unit" : " has the unit '" + Values.printable(unit) + "'")
              + ", and needs one such as "
              + quantity.examples()
              + "; state it as "
              + signal.name()
              + "[UNIT]");
    }
    double scale = parts.group("scale") == null ? 1 : Double.parseDouble(parts.group("scale"));
    String condition = parts.group("condition");
    return new Term(
        signal,
        (parts.group("minus") == null ? 1 : -1) * scale * factor.getAsDouble(),
        parts.group("offset") == null
            ? 0
            : Double.parseDouble(parts.group("sign") + parts.group("offset")),
        condition == null
            ? Optional.empty()
            : Optional.of(Condition.parse(condition.strip(), message)));
  }

  /** The signal that the groups {@code message} and {@code signal} name. */
  static Signal signal(Matcher parts, DbcMessage message) throws BadInputException {
    if (parts.group("message") != null && !parts.group("message").equals(message.name())) {
      throw new BadInputException(
          "'" + parts.group() + "' is read from " + message.name() + ", so name the signal alone");
    }
    return message.signal(parts.group("signal"));
  }

  /** Whether a frame speaks of it at all, which a multiplexed one may not. */
  public boolean isIn(Bytes data) {
    return signal.read(data).isPresent();
  }

  public OptionalDouble read(Bytes data) {
    OptionalDouble value = signal.read(data);
    return value.isPresent() && condition.map(it -> it.holds(data)).orElse(true)
        ? OptionalDouble.of(value.getAsDouble() * scale + offset)
        : OptionalDouble.empty();
  }

  private static Matcher parts(String text) throws BadInputException {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "'"
              + text
              + "' is not of the form -MESSAGE.SIGNAL[UNIT]*SCALE+OFFSET if CONDITION, less the parts that are not needed");
    }
    return parts;
  }
}
