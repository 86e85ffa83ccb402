package org.wayguard.api.ground;

import java.util.List;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Position;

/**
 * Something to draw on a map.
 *
 * @param kind {@code lane}, {@code geofence}, {@code vehicle}, {@code zone}, {@code object} or
 *     {@code field} (a sensor's field of view)
 * @param id names it among those of its kind; a zone has its vehicle's
 * @param outline a ring, without the first point again at its end
 * @param facts such as {@code drivingAllowed} and {@code reasons} of a vehicle and of its zone
 */
public record Shape(String kind, String id, List<Position> outline, Fields facts) {
  public Shape {
    outline = List.copyOf(outline);
  }
}
