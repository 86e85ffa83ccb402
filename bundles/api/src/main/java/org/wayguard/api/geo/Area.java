package org.wayguard.api.geo;

/**
 * A geographical area of ETSI EN 302 931.
 *
 * @param a metres from the centre to the edge along the long axis; a circle's radius
 * @param b metres from the centre to the edge along the short axis; a circle ignores it
 * @param angle the heading of the long axis
 */
public record Area(Shape shape, Position centre, double a, double b, double angle) {
  /** The outline. */
  public enum Shape {
    CIRCLE,
    RECTANGLE,
    ELLIPSE
  }

  public static Area circle(Position centre, double radius) {
    return new Area(Shape.CIRCLE, centre, radius, 0, 0);
  }

  /** Whether a point lies inside or on the border. */
  public boolean contains(Position point) {
    Displacement step = centre.to(point);
    return switch (shape) {
      case CIRCLE -> step.length() <= a;
      case RECTANGLE -> Math.abs(step.ahead(angle)) <= a && Math.abs(step.left(angle)) <= b;
      case ELLIPSE -> Math.hypot(step.ahead(angle) / a, step.left(angle) / b) <= 1;
    };
  }

  public double squareMetres() {
    return switch (shape) {
      case CIRCLE -> Math.PI * a * a;
      case RECTANGLE -> 4 * a * b;
      case ELLIPSE -> Math.PI * a * b;
    };
  }
}
