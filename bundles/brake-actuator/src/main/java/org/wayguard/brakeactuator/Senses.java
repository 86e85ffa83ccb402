package org.wayguard.brakeactuator;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * All that one decision rests on.
 *
 * @param now monotonic nanoseconds
 * @param faults those that hold now, or have held since the last decision
 * @param speed m/s, never negative
 * @param standstill the speed up to which the vehicle stands
 * @param slowingTime nanoseconds in which a stop must take 1 m/s off
 */
record Senses(
    long now, Set<Cause> faults, OptionalDouble speed, double standstill, long slowingTime) {
  boolean standing() {
    return speed.isPresent() && speed.getAsDouble() <= standstill;
  }
}
