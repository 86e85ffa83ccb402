package org.wayguard.etsicodecs;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.dictionary.DataElements;

/**
 * Converts a data element whose top value means unavailable to SI units and back.
 *
 * @param steps how many of the wire's steps make one metre, second or degree
 * @param values of each number from the lowest, for a narrow range; empty for a wide one. The
 *     station keeps thousands of messages, and what they share the collector need not copy
 */
record Scale(IntegerType range, double steps, List<OptionalDouble> values) {
  private static final int NARROW = 4096;

  static final Scale LATITUDE = new Scale(DataElements.LATITUDE, 1e7);
  static final Scale LONGITUDE = new Scale(DataElements.LONGITUDE, 1e7);
  static final Scale DELTA_LATITUDE = new Scale(DataElements.DELTA_LATITUDE, 1e7);
  static final Scale DELTA_LONGITUDE = new Scale(DataElements.DELTA_LONGITUDE, 1e7);
  static final Scale ALTITUDE = new Scale(DataElements.ALTITUDE_VALUE, 100);
  static final Scale SEMI_AXIS = new Scale(DataElements.SEMI_AXIS_LENGTH, 100);
  static final Scale HEADING = new Scale(DataElements.HEADING_VALUE, 10);
  static final Scale HEADING_CONFIDENCE = new Scale(DataElements.HEADING_CONFIDENCE, 10);
  static final Scale SPEED = new Scale(DataElements.SPEED_VALUE, 100);
  static final Scale SPEED_CONFIDENCE = new Scale(DataElements.SPEED_CONFIDENCE, 100);
  static final Scale ACCELERATION = new Scale(DataElements.ACCELERATION_VALUE, 10);
  static final Scale YAW_RATE = new Scale(DataElements.YAW_RATE_VALUE, 100);
  static final Scale LENGTH = new Scale(DataElements.VEHICLE_LENGTH_VALUE, 10);
  static final Scale WIDTH = new Scale(DataElements.VEHICLE_WIDTH, 10);

  Scale(IntegerType range, double steps) {
    this(range, steps, range.max() - range.min() < NARROW ? table(range, steps) : List.of());
  }

  private static List<OptionalDouble> table(IntegerType range, double steps) {
    OptionalDouble[] values = new OptionalDouble[(int) (range.max() - range.min())];
    Arrays.setAll(values, i -> OptionalDouble.of((double) (range.min() + i) / steps));
    return List.of(values);
  }

  int unavailable() {
    return (int) range.max();
  }

  OptionalDouble toSi(int wire) {
    if (wire == unavailable()) {
      return OptionalDouble.empty();
    }
    return values.isEmpty()
        ? OptionalDouble.of(wire / steps)
        : values.get((int) (wire - range.min()));
  }

  int toWire(OptionalDouble si) {
    return toWire(si.orElse(Double.NaN));
  }

  /** The nearest number that is a value; unavailable for what is not a number. */
  int toWire(double si) {
    return Double.isNaN(si)
        ? unavailable()
        : (int) Math.min(range.max() - 1, range.clamp(Math.round(si * steps)));
  }
}
