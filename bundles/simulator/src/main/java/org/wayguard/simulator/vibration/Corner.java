package org.wayguard.simulator.vibration;

/** A wheel's place, in metres ahead and to the left of the body's centre of gravity. */
public enum Corner {
  FL(1.3, 0.8),
  FR(1.3, -0.8),
  RL(-1.5, 0.8),
  RR(-1.5, -0.8);

  final double ahead;
  final double left;

  Corner(double ahead, double left) {
    this.ahead = ahead;
    this.left = left;
  }
}
