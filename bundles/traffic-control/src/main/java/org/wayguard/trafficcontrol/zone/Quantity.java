package org.wayguard.trafficcontrol.zone;

import java.math.BigDecimal;
import org.wayguard.tables.Values;

/** The inputs of a zone with their ranges, which reach from a model car to a lorry. */
enum Quantity {
  SPEED(-150, 150, " m/s"),
  WIDTH(0.1, 10, " m"),
  FRONT(0.1, 30, " m"),
  REAR(0, 30, " m"),
  WHEELBASE(0.1, 30, " m"),
  STEERING_ANGLE(1, 85, " degrees"),
  ACCELERATION(0, 20, " m/s²"),
  DECELERATION(0.1, 30, " m/s²"),
  DELAY(0, 10, " s"),
  FRICTION(0.01, 5, ""),
  POSITION_ERROR(0, 100, " m"),
  AGE(0, 10, " s"),
  LEADER_SPEED(0, 150, " m/s"),
  LEADER_DECELERATION(0.1, 30, " m/s²");

  private final double least;
  private final double most;
  private final String unit;

  Quantity(double least, double most, String unit) {
    this.least = least;
    this.most = most;
    this.unit = unit;
  }

  /** Refuses a value outside the range, in a message that starts with the option's name. */
  void check(double value) {
    if (!(value >= least && value <= most)) {
      String name = Values.code(this);
      throw new OutOfRangeException(
          "%s must be from %s to %s%s, not %s"
              .formatted(name, plain(least), plain(most), unit, value));
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static final class OutOfRangeException extends IllegalArgumentException {
    OutOfRangeException(String message) {
      super(message);
    }
  }
}
