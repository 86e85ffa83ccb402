package org.wayguard.simulator;

/** A sine wave, over time or over distance. */
record Wave(double amplitude, double period, double phase) {
  static Wave draw(Dice dice, double amplitude, double period) {
    return new Wave(amplitude, period, dice.between(0, 2 * Math.PI));
  }

  double at(double x) {
    return amplitude * Math.sin(2 * Math.PI * x / period + phase);
  }
}
