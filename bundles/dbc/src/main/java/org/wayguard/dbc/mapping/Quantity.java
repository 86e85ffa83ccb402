package org.wayguard.dbc.mapping;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.wayguard.tables.TextLines;

/** What a signal may stand for, and the units that DBC files give for it. */
public enum Quantity {
  DISTANCE("m, cm, mm or ft"),
  SPEED("m/s, km/h or mph"),
  ACCELERATION("m/s2 or g"),
  TURN_RATE("deg/s or rad/s");

  private static final String PER_SECOND = "(/s(ec)?|ps|_per_s(ec(ond)?)?)";

  private record Unit(Quantity quantity, String spelling, double factor) {}

  /** Code pages disagree on the superscript two, so it may be {@link TextLines#UNKNOWN}. */
  private static final List<Unit> UNITS =
      List.of(
          new Unit(DISTANCE, "m|met(er|re)s?", 1),
          new Unit(DISTANCE, "cm", 0.01),
          new Unit(DISTANCE, "mm", 0.001),
          new Unit(DISTANCE, "ft", 0.3048),
          new Unit(SPEED, "(m|met(er|re))" + PER_SECOND, 1),
          new Unit(SPEED, "km/?hr?|km?ph|kilometerperhour", 1 / 3.6),
          new Unit(SPEED, "mph", 0.44704),
          new Unit(ACCELERATION, "m" + PER_SECOND + "(\\^?2|\\*\\*2|[²\ufffd]|/?s)", 1),
          new Unit(ACCELERATION, "g", 9.80665),
          new Unit(TURN_RATE, "(°|deg(rees?)?|d)" + PER_SECOND, 1),
          new Unit(TURN_RATE, "rad(ians?)?" + PER_SECOND, 180 / Math.PI));

  private final String examples;

  Quantity(String examples) {
    this.examples = examples;
  }

  String examples() {
    return examples;
  }

  /** What turns a value in this unit into one in the station's own. */
  OptionalDouble factor(String unit) {
    String bare = unit.toLowerCase(Locale.ROOT).replaceAll("^unit_|[\\s\\[\\]()]", "");
    return UNITS.stream()
        .filter(known -> known.quantity() == this && bare.matches(known.spelling()))
        .mapToDouble(Unit::factor)
        .findFirst();
  }
}
