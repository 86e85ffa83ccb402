package org.wayguard.api.geo;

/** A step on the ground, in metres. */
public record Displacement(double east, double north) {
  /** A step of {@code metres} in the direction {@code heading}. */
  public static Displacement along(double heading, double metres) {
    double angle = Math.toRadians(heading);
    return new Displacement(metres * Math.sin(angle), metres * Math.cos(angle));
  }

  public double length() {
    return Math.sqrt(east * east + north * north);
  }

  /** Its direction as a heading. */
  public double bearing() {
    return Angles.heading(Math.toDegrees(Math.atan2(east, north)));
  }

  /** How far it leads ahead of someone who faces {@code heading}. */
  public double ahead(double heading) {
    Displacement unit = along(heading, 1);
    return east * unit.east + north * unit.north;
  }

  /** How far it leads to the left of someone who faces {@code heading}. */
  public double left(double heading) {
    return ahead(heading - 90);
  }
}
