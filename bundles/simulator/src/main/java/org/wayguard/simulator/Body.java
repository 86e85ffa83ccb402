package org.wayguard.simulator;

import org.wayguard.api.message.StationType;

/** A vehicle's kind, and its size in metres, to the decimetre as in a CAM. */
record Body(StationType type, double length, double width) {
  /** m/s: the limiter of a heavy truck in Europe, 90 km/h. */
  private static final double TRUCK_SPEED = 25;

  /** A car or a van. */
  static Body light(Dice dice) {
    return dice.chance(0.85)
        ? of(StationType.PASSENGER_CAR, dice.between(3.6, 5.1), dice.between(1.6, 2))
        : of(StationType.LIGHT_TRUCK, dice.between(5, 7), dice.between(1.9, 2.1));
  }

  /** Any vehicle that can cruise at this speed. */
  static Body any(Dice dice, double speed) {
    return dice.chance(0.25) && speed <= TRUCK_SPEED
        ? of(StationType.HEAVY_TRUCK, dice.between(8, 16.5), 2.5)
        : light(dice);
  }

  private static Body of(StationType type, double length, double width) {
    return new Body(type, Math.round(length * 10) / 10.0, Math.round(width * 10) / 10.0);
  }
}
