package org.wayguard.trackmessages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/**
 * All that a sensor sees at one moment. Without objects it is the sensor's heartbeat.
 *
 * @param heading of the sensor's x axis
 * @param vehicle the supervised vehicle that carries the sensor; absent on a mast
 */
public record SensorReport(
    Instant time,
    Position position,
    double heading,
    Optional<FieldOfView> fieldOfView,
    Optional<String> vehicle,
    List<SensedObject> objects) {
  public static final int MAX_OBJECTS = 2048;

  /**
   * A sector about the sensor's x axis.
   *
   * @param angle degrees from edge to edge, up to 360
   */
  public record FieldOfView(double range, double angle) {}

  public SensorReport {
    objects = List.copyOf(objects);
  }

  public static SensorReport parse(Bytes payload) throws BadInputException {
    JsonObject json = Members.parse(payload, Members.MAX_BYTES);
    List<JsonObject> listed = json.objects("objects");
    // A misspelt member must not read as a clear track.
    if (!json.has("objects") || listed.size() > MAX_OBJECTS) {
      throw new BadInputException("objects must be a list of up to " + MAX_OBJECTS);
    }
    List<SensedObject> objects = new ArrayList<>();
    for (JsonObject object : listed) {
      objects.add(SensedObject.read(object));
    }
    Optional<JsonObject> field = json.object("fieldOfView");
    return new SensorReport(
        Members.time(json),
        Members.position(json),
        Members.heading(json),
        field.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new FieldOfView(
                    Members.number(field.get(), "range", 0, SensedObject.MAX_RANGE),
                    Members.number(field.get(), "angle", 0, 360))),
        json.text("vehicle"),
        objects);
  }

  public String toJson() {
    return RowWriter.toJson(
        Members.place(time, position)
            .and("heading", heading)
            .and(
                "fieldOfView",
                fieldOfView.map(
                    field -> Fields.of("range", field.range()).and("angle", field.angle())))
            .and("vehicle", vehicle)
            .and("objects", objects.stream().map(SensedObject::fields).toList()));
  }
}
