package org.wayguard.gnss;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.ErrorEllipse;

/** Turns a receiver's error estimates into the ellipse that holds 95 %. */
final class Errors {
  /** Seconds for which an estimate holds. */
  static final double LIFETIME = 2.5;

  /** The root of the 95 % quantile of χ² with two degrees of freedom. */
  private static final double SIGMAS = 2.4477;

  private Errors() {}

  /** From the standard deviations of a GST: its ellipse, or else those to the north and east. */
  static Optional<ErrorEllipse> ofDeviations(
      OptionalDouble major,
      OptionalDouble minor,
      OptionalDouble orientation,
      OptionalDouble north,
      OptionalDouble east) {
    return ellipse(major, minor, orientation.orElse(0), SIGMAS)
        .map(stated -> orientation.isPresent() ? stated : ErrorEllipse.circle(stated.semiMajor()))
        .or(() -> ellipse(north, east, 0, SIGMAS));
  }

  /** From bounds that already hold 95 %. */
  static Optional<ErrorEllipse> ofBounds(OptionalDouble north, OptionalDouble east) {
    return ellipse(north, east, 0, 1);
  }

  private static Optional<ErrorEllipse> ellipse(
      OptionalDouble along, OptionalDouble across, double heading, double scale) {
    double a = along.orElse(0) * scale;
    double b = across.orElse(0) * scale;
    return a > 0 && b > 0
        ? Optional.of(
            new ErrorEllipse(
                Math.max(a, b), Math.min(a, b), Angles.heading(a >= b ? heading : heading + 90)))
        : Optional.empty();
  }
}
