package org.wayguard.trustsystem;

import java.util.Optional;
import java.util.OptionalDouble;

/** The small functions that turn a figure into trust. */
final class Scale {
  /** A time before all others, in Unix seconds. */
  static final double NEVER = Double.NEGATIVE_INFINITY;

  private Scale() {}

  /** 1 at {@code good} and beyond, 0 at {@code bad} and beyond, and a straight line between. */
  static double between(double value, double good, double bad) {
    return clamp((bad - value) / (bad - good), 0, 1);
  }

  static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  /** How far an exponential average moves to a new value in so many seconds. */
  static double step(double seconds, double timeConstant) {
    return 1 - Math.exp(-seconds / timeConstant);
  }

  /** The lower of two, or the one that is there. */
  static OptionalDouble lower(OptionalDouble one, OptionalDouble other) {
    return other.isEmpty() || (one.isPresent() && one.getAsDouble() <= other.getAsDouble())
        ? one
        : other;
  }

  static OptionalDouble of(Optional<Double> value) {
    return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }
}
