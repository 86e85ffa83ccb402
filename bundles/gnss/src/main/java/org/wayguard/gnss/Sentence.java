package org.wayguard.gnss;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;

/** An NMEA 0183 sentence, as the part of a fix that it gives. */
record Sentence(Sentence.Kind kind, Fix part) {
  private static final double KNOT = 1852.0 / 3600;
  private static final double KILOMETRE_PER_HOUR = 1 / 3.6;
  private static final double MAX_HEIGHT = 100_000;

  /** The types that are read. Of two that give the same value, the earlier here counts. */
  enum Kind {
    GGA(14),
    GNS(12),
    RMC(11),
    GLL(6),
    VTG(4),
    GSA(17),
    GST(8),
    ZDA(6);

    /** How many fields it has in the oldest version of the standard. */
    final int fields;

    Kind(int fields) {
      this.fields = fields;
    }

    boolean givesPosition() {
      return compareTo(GLL) <= 0;
    }
  }

  static Sentence of(Kind kind, NmeaFields f) throws MalformedException {
    return new Sentence(
        kind,
        switch (kind) {
          case GGA -> solution(f, f.text(6).matches("0*"), 11);
          case GNS -> solution(f, f.text(6).matches("N*"), 10);
          case RMC ->
              dated(
                  f.timeOfDay(1),
                  f.day(9, 1),
                  !f.text(2).equals("A") || f.text(12).equals("N")
                      ? Fix.LOST
                      : Fix.of(
                          f.position(3), OptionalDouble.empty(), f.speed(7, KNOT), f.course(8)));
          case GLL ->
              (f.text(6).equals("V") || f.text(7).equals("N")
                      ? Fix.LOST
                      : place(f.position(1), OptionalDouble.empty()))
                  .at(f.timeOfDay(5));
          case VTG -> velocity(f);
          case GSA -> f.text(2).equals("1") ? Fix.EMPTY : dilution(f);
          case GST ->
              Fix.of(
                      Errors.ofDeviations(
                          f.positive(3), f.positive(4), f.course(5), f.positive(6), f.positive(7)))
                  .at(f.timeOfDay(1));
          case ZDA -> dated(f.timeOfDay(1), f.day(2, 3), Fix.EMPTY);
        });
  }

  /** GGA and GNS give the height above the geoid, and the geoid's above the ellipsoid. */
  private static Fix solution(NmeaFields f, boolean lost, int geoidField)
      throws MalformedException {
    if (lost) {
      return Fix.LOST.at(f.timeOfDay(1));
    }
    OptionalDouble height = f.number(9, -MAX_HEIGHT, MAX_HEIGHT);
    OptionalDouble geoid = f.number(geoidField, -MAX_HEIGHT, MAX_HEIGHT);
    OptionalDouble altitude =
        height.isPresent() && geoid.isPresent()
            ? OptionalDouble.of(height.getAsDouble() + geoid.getAsDouble())
            : OptionalDouble.empty();
    return place(f.position(2), altitude)
        .withDilution(f.positive(8), OptionalDouble.empty())
        .at(f.timeOfDay(1));
  }

  private static Fix place(Optional<Position> position, OptionalDouble altitude) {
    return Fix.of(position, altitude, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** The oldest form of VTG has its four numbers without the letters that name their units. */
  private static Fix velocity(NmeaFields f) throws MalformedException {
    boolean bare = f.count() < 8;
    OptionalDouble speed =
        Fix.either(f.speed(bare ? 3 : 5, KNOT), f.speed(bare ? 4 : 7, KILOMETRE_PER_HOUR));
    return f.text(9).equals("N")
        ? Fix.EMPTY
        : Fix.of(Optional.empty(), OptionalDouble.empty(), speed, f.course(1));
  }

  /** Some receivers list more or fewer than 12 satellites; version 4.1 adds a system's number. */
  private static Fix dilution(NmeaFields f) throws MalformedException {
    boolean system = f.count() > Kind.GSA.fields && !f.text(f.count()).contains(".");
    int last = system ? f.count() - 1 : f.count();
    return last < 5 ? Fix.EMPTY : Fix.EMPTY.withDilution(f.positive(last - 1), f.positive(last));
  }

  /** A receiver without a fix may count from a date of its own making, so that one is left out. */
  private static Fix dated(Optional<Duration> timeOfDay, Optional<Instant> day, Fix part) {
    return timeOfDay.isPresent() && day.isPresent() && !part.lost()
        ? part.at(day.get().plus(timeOfDay.get())).at(timeOfDay)
        : part.at(timeOfDay);
  }
}
