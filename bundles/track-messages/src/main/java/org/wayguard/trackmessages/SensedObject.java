package org.wayguard.trackmessages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.JsonObject;

/**
 * Something that a sensor sees. It covers all within {@code radius} of its polygon, or of its
 * centre if it has no polygon.
 *
 * @param id stays the same while the sensor follows it
 * @param velocity over the ground, along the sensor's axes
 * @param kind such as {@code person}; {@code class} in the message
 */
public record SensedObject(
    Optional<String> id,
    SensorPoint centre,
    List<SensorPoint> polygon,
    double radius,
    Optional<SensorPoint> velocity,
    Optional<String> kind) {
  private static final int MAX_CORNERS = 256;

  /** Metres from the sensor. */
  static final double MAX_RANGE = 10_000;

  public SensedObject {
    polygon = List.copyOf(polygon);
  }

  static SensedObject read(JsonObject json) throws BadInputException {
    List<SensorPoint> polygon = new ArrayList<>();
    for (double[] point : json.points("polygon")) {
      if (point.length != 2
          || Math.hypot(point[0], point[1]) > MAX_RANGE
          || polygon.size() == MAX_CORNERS) {
        throw new BadInputException(
            "polygon must be up to " + MAX_CORNERS + " pairs [x, y], within 10 km");
      }
      polygon.add(new SensorPoint(point[0], point[1]));
    }
    return new SensedObject(
        json.isNumber("id")
            ? json.whole("id", -(1L << 53), 1L << 53).map(String::valueOf)
            : json.text("id"),
        point(json, "x", "y", MAX_RANGE),
        polygon,
        json.number("radius", 0, 1000).orElse(0.0),
        json.has("vx") || json.has("vy")
            ? Optional.of(point(json, "vx", "vy", 300))
            : Optional.empty(),
        json.text("class"));
  }

  private static SensorPoint point(JsonObject json, String x, String y, double max)
      throws BadInputException {
    return new SensorPoint(Members.number(json, x, -max, max), Members.number(json, y, -max, max));
  }

  /** With lengths to the millimetre. */
  Map<String, Object> fields() {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("id", id);
    row.put("x", rounded(centre.x()));
    row.put("y", rounded(centre.y()));
    row.put(
        "polygon",
        polygon.stream().map(point -> List.of(rounded(point.x()), rounded(point.y()))).toList());
    row.put("radius", rounded(radius));
    row.put("vx", velocity.map(value -> rounded(value.x())));
    row.put("vy", velocity.map(value -> rounded(value.y())));
    row.put("class", kind);
    return row;
  }

  private static double rounded(double metres) {
    return Math.rint(metres * 1000) / 1000;
  }
}
