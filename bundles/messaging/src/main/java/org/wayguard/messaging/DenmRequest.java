package org.wayguard.messaging;

import static org.wayguard.tables.JsonObject.required;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.tables.JsonObject;

/** A request to the DEN service in JSON. docs/sending.md has the format. */
final class DenmRequest {
  private static final List<String> COMMON = List.of("request", "id");
  private static final List<String> ACTION = List.of("actionId");
  private static final List<String> EVENT =
      List.of(
          "cause",
          "subCause",
          "quality",
          "latitude",
          "longitude",
          "speed",
          "heading",
          "here",
          "validity",
          "radius",
          "repetitionInterval",
          "repetitionDuration",
          "urgent");

  private final JsonObject json;

  DenmRequest(JsonObject json) {
    this.json = json;
  }

  /** Carries it out, and names its event. */
  ActionId apply(DenBasicService den) throws BadInputException {
    String kind = json.text("request").orElse("trigger");
    List<String> names =
        switch (kind) {
          case "trigger" -> EVENT;
          case "update" -> Stream.concat(ACTION.stream(), EVENT.stream()).toList();
          case "cancel", "negate" -> ACTION;
          default ->
              throw new BadInputException(
                  "request must be trigger, update, cancel or negate, not '" + kind + "'");
        };
    json.allow(
        Stream.concat(COMMON.stream(), names.stream()).toList(), "the request '" + kind + "'");
    if (kind.equals("trigger")) {
      int code = required("cause", json.whole("cause", 1, 255)).intValue();
      return den.trigger(over(Hazard.of(new Cause(code, 0, OptionalInt.empty()))));
    }
    ActionId action = action();
    switch (kind) {
      case "update" -> den.update(action, over(den.hazardOf(action)));
      case "cancel" -> den.cancel(action);
      default -> den.negate(action);
    }
    return action;
  }

  private ActionId action() throws BadInputException {
    JsonObject id = required("actionId", json.object("actionId"));
    id.allow(List.of("station", "sequence"), "actionId");
    return new ActionId(
        required("actionId.station", id.whole("station", 0, 0xffff_ffffL)),
        required("actionId.sequence", id.whole("sequence", 0, 0xffff)).intValue());
  }

  /** What the request says, with the rest from {@code base}. */
  private Hazard over(Hazard base) throws BadInputException {
    OptionalDouble interval = number("repetitionInterval", base.repetitionInterval());
    return new Hazard(
        cause(base.cause()),
        place(base.place()),
        json.number("validity", 1, HazardLimits.MAX_VALIDITY).orElse(base.validity()),
        json.number("radius").orElse(base.radius()),
        interval.orElse(0) == 0 ? OptionalDouble.empty() : interval,
        number("repetitionDuration", base.repetitionDuration()),
        json.flag("urgent").orElse(base.urgent()));
  }

  private Cause cause(Cause base) throws BadInputException {
    int code = json.whole("cause", 1, 255).map(Long::intValue).orElse(base.code());
    // A sub-cause means something else under another cause.
    int subCode =
        json.whole("subCause", 0, 255)
            .map(Long::intValue)
            .orElse(code == base.code() ? base.subCode() : 0);
    return new Cause(
        code,
        subCode,
        json.whole("quality", 1, 7)
            .map(value -> OptionalInt.of(value.intValue()))
            .orElse(base.quality()));
  }

  private Optional<Motion> place(Optional<Motion> base) throws BadInputException {
    boolean located = json.has("latitude") || json.has("longitude");
    boolean moving = json.has("speed") || json.has("heading");
    if (json.flag("here").orElse(false)) {
      if (located || moving) {
        throw new BadInputException(
            "here takes latitude, longitude, speed and heading from the vehicle; leave them out");
      }
      return Optional.empty();
    } else if (!located && !moving) {
      return base;
    }
    Motion motion =
        located || base.isEmpty()
            ? Motion.UNKNOWN.withPosition(
                new Position(degrees("latitude", 90), degrees("longitude", 180)))
            : base.get();
    motion = json.number("speed").map(motion::withSpeed).orElse(motion);
    return Optional.of(json.number("heading").map(motion::withHeading).orElse(motion));
  }

  private double degrees(String name, double limit) throws BadInputException {
    return required(name, json.number(name, -limit, limit));
  }

  private OptionalDouble number(String name, OptionalDouble otherwise) throws BadInputException {
    return json.number(name).map(OptionalDouble::of).orElse(otherwise);
  }
}
