package org.wayguard.trackmessages;

import java.time.Instant;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/**
 * What a supervised vehicle or a tracker unit reports.
 *
 * @param position the centre of its front
 * @param speed m/s, negative when reversing
 * @param heading where its front points, also when reversing
 * @param positionError metres by which the position can be off, if it knows
 * @param length metres, if it tells
 * @param width metres, if it tells
 */
public record VehicleState(
    Instant time,
    Position position,
    double speed,
    double heading,
    DrivingMode mode,
    OptionalDouble positionError,
    OptionalDouble length,
    OptionalDouble width) {
  /** m/s; above anything that drives on a proving ground. */
  private static final double MAX_SPEED = 150;

  /** A self-driven vehicle that tells nothing more. */
  public static VehicleState of(Instant time, Position position, double speed, double heading) {
    OptionalDouble none = OptionalDouble.empty();
    return new VehicleState(
        time, position, speed, heading, DrivingMode.SELF_DRIVEN, none, none, none);
  }

  public static VehicleState parse(Bytes payload) throws BadInputException {
    JsonObject json = Members.parse(payload, Members.MAX_SHORT_BYTES);
    return new VehicleState(
        Members.time(json),
        Members.position(json),
        Members.number(json, "speed", -MAX_SPEED, MAX_SPEED),
        Members.heading(json),
        json.choice("mode", DrivingMode.class).orElse(DrivingMode.SELF_DRIVEN),
        Members.optional(json, "positionError", 0, 1000),
        Members.optional(json, "length", 0.1, 100),
        Members.optional(json, "width", 0.1, 10));
  }

  public String toJson() {
    return RowWriter.toJson(
        Members.place(time, position)
            .and("speed", speed)
            .and("heading", heading)
            .and("mode", mode)
            .and("positionError", positionError)
            .and("length", length)
            .and("width", width));
  }
}
