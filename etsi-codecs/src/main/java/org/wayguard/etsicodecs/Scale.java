package org.wayguard.etsicodecs;

import java.util.OptionalDouble;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.dictionary.DataElements;

/**
 * Converts a data element whose top value means unavailable to SI units and back.
 *
 * @param steps how many of the wire's steps make one metre, second or degree
 */
record Scale(IntegerType range, double steps) {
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

  int unavailable() {
    return (int) range.max();
  }

  OptionalDouble toSi(int wire) {
    return wire == unavailable() ? OptionalDouble.empty() : OptionalDouble.of(wire / steps);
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
