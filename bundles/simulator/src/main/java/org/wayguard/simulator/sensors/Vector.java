package org.wayguard.simulator.sensors;

/** A point or a direction: east, north and up. */
record Vector(double x, double y, double z) {
  /** The level direction of a heading, in degrees clockwise from north. */
  static Vector along(double heading) {
    return new Vector(Math.sin(Math.toRadians(heading)), Math.cos(Math.toRadians(heading)), 0);
  }

  /** A quarter turn to the left of a level direction. */
  Vector left() {
    return new Vector(-y, x, 0);
  }

  Vector plus(double times, Vector other) {
    return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
  }

  Vector minus(Vector other) {
    return plus(-1, other);
  }

  Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }
}
