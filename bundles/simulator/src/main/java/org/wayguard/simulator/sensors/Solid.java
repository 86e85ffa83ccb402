package org.wayguard.simulator.sensors;

/**
 * A body that stands upright on the ground, by its centre.
 *
 * @param kind its class as a camera's detector would name it, such as {@code person} or {@code car}
 * @param round whether it is a cylinder with the diameter {@code width}, and no box
 * @param crossSection m², as a radar sees it
 * @param heading degrees clockwise from north, of its length and its velocity
 */
public record Solid(
    String kind,
    boolean round,
    double length,
    double width,
    double height,
    double crossSection,
    double east,
    double north,
    double heading,
    double speed) {

  /** A box at the origin; see {@link #at}. */
  public static Solid box(
      String kind, double length, double width, double height, double crossSection) {
    return new Solid(kind, false, length, width, height, crossSection, 0, 0, 0, 0);
  }

  /** A cylinder at the origin; see {@link #at}. */
  public static Solid cylinder(String kind, double diameter, double height, double crossSection) {
    return new Solid(kind, true, diameter, diameter, height, crossSection, 0, 0, 0, 0);
  }

  /** An adult of −8 dBsm. */
  public static Solid person() {
    return cylinder("person", 0.5, 1.75, 0.16);
  }

  /** A saloon of 10 dBsm. */
  public static Solid car() {
    return box("car", 4.6, 1.8, 1.5, 10);
  }

  /** A rigid truck of 20 dBsm. */
  public static Solid truck() {
    return box("truck", 10, 2.5, 3.4, 100);
  }

  /** The same body with its centre somewhere else. */
  public Solid at(double east, double north, double heading, double speed) {
    return new Solid(kind, round, length, width, height, crossSection, east, north, heading, speed);
  }
}
