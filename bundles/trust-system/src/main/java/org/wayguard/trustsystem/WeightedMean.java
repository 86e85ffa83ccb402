package org.wayguard.trustsystem;

import java.util.OptionalDouble;

/** Equation 1. A part that is missing is left out. */
final class WeightedMean {
  private double sum;
  private double weights;

  WeightedMean and(double weight, OptionalDouble part) {
    if (part.isPresent()) {
      sum += weight * part.getAsDouble();
      weights += weight;
    }
    return this;
  }

  /** Absent if no part with a weight is there. */
  OptionalDouble value() {
    return weights > 0 ? OptionalDouble.of(Math.min(1, sum / weights)) : OptionalDouble.empty();
  }
}
