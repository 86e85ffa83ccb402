package org.wayguard.api.geo;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How far a sender says that its values can be off, each with 95 % probability. A confidence that
 * is out of range on the wire reads as the largest that the wire can hold.
 *
 * @param speed m/s
 * @param heading degrees
 */
public record Confidence(
    Optional<ErrorEllipse> position, OptionalDouble speed, OptionalDouble heading) {
  public static final Confidence UNKNOWN =
      new Confidence(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** A circle of {@code radius} metres round the position, and nothing about the rest. */
  public static Confidence ofPosition(double radius) {
    return new Confidence(
        Optional.of(ErrorEllipse.circle(radius)), OptionalDouble.empty(), OptionalDouble.empty());
  }
}
