package org.wayguard.trafficcontrol.zone;

/**
 * How slow a vehicle can be on its way, if its whole stop is at least {@code length} metres long.
 * The slower it is, the tighter it can turn.
 */
record SpeedFloor(EmergencyStop stop, double length) {
  private static final int BISECTIONS = 12;

  /** A speed that it has at least, everywhere between two distances. */
  double between(double from, double to) {
    double squared = stop.slowest() * stop.slowest() - 2 * stop.limits().deceleration() * to;
    double floor = Math.sqrt(Math.max(0, squared));
    if (longestStop(from, to, floor) >= length) {
      return floor;
    }
    double enough = stop.topSpeed();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (floor + enough) / 2;
      if (longestStop(from, to, middle) < length) {
        floor = middle;
      } else {
        enough = middle;
      }
    }
    return floor;
  }

  /** Of the stops that have a speed between two distances. It rises with the speed. */
  private double longestStop(double from, double to, double speed) {
    Limits limits = stop.limits();
    double left = Math.max(0, stop.unbrakedSeconds() - leastSeconds(from, speed));
    return to + limits.stoppingDistance(speed, left);
  }

  /** The quickest way to have a speed at a distance is to accelerate, and then to brake. */
  private double leastSeconds(double distance, double speed) {
    double a = stop.limits().acceleration();
    double b = stop.limits().deceleration();
    double start = stop.fastest();
    double peakAt = (speed * speed - start * start + 2 * b * distance) / (2 * (a + b));
    double rising = Math.max(0, Math.min(distance, peakAt));
    return seconds(rising, start, a) + seconds(distance - rising, speed, b);
  }

  /** For a distance at a steady rate, from or to the speed at its slower end. */
  private static double seconds(double distance, double speed, double rate) {
    return distance == 0
        ? 0
        : 2 * distance / (speed + Math.sqrt(speed * speed + 2 * rate * distance));
  }
}
