package org.wayguard.simulator.sensors;

/**
 * Where a sensor is and how it moves. Leave the vehicle that carries it out of the solids, or mount
 * it outside that body: a solid is invisible from within.
 *
 * @param height metres above the ground
 * @param heading degrees clockwise from north
 * @param pitch degrees below the horizon
 * @param eastSpeed m/s, as {@code northSpeed}
 */
public record Viewpoint(
    double east,
    double north,
    double height,
    double heading,
    double pitch,
    double eastSpeed,
    double northSpeed) {

  /** A level sensor at rest. */
  public static Viewpoint of(double east, double north, double height, double heading) {
    return new Viewpoint(east, north, height, heading, 0, 0, 0);
  }

  /** The same sensor, looking down by some degrees. */
  public Viewpoint pitched(double down) {
    return new Viewpoint(east, north, height, heading, down, eastSpeed, northSpeed);
  }

  /** The same sensor, carried along a course that need not be its own heading. */
  public Viewpoint moving(double course, double speed) {
    Vector velocity = Vector.along(course).times(speed);
    return new Viewpoint(east, north, height, heading, pitch, velocity.x(), velocity.y());
  }
}
