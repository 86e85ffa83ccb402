package org.wayguard.surroundings.sensor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.trackmessages.SensorPoint;

/**
 * Something in one frame, seen from above: from the sensor, x level and forward, y to the left. It
 * covers all within {@code radius} of its outline, or of its centre if it has no outline.
 *
 * @param outline convex and anticlockwise, or empty
 * @param rangeError metres, one standard deviation of the centre along the line of sight
 * @param crossError the same across the line of sight
 * @param radialSpeed m/s relative to the sensor, negative when closing in
 * @param kind a class such as {@code person}
 */
public record Detection(
    SensorPoint centre,
    List<SensorPoint> outline,
    double radius,
    double rangeError,
    double crossError,
    OptionalDouble radialSpeed,
    Optional<String> kind) {
  /** The class that is never taken for a vehicle's echo. */
  public static final String PERSON = "person";

  /** The class of a piece of something larger than any vehicle, such as a wall or a hedge. */
  public static final String STRUCTURE = "structure";

  public Detection {
    outline = List.copyOf(outline);
  }

  /** Metres from the sensor to its centre. */
  public double range() {
    return Math.hypot(centre.x(), centre.y());
  }
}
