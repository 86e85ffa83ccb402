package org.wayguard.trackmessages;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.JsonObject;

/** What the messages' readers and writers share. */
final class Members {
  /** No message of a proving ground needs more: 1,000 outlines of 20 points take half of it. */
  static final int MAX_BYTES = 1 << 20;

  /** Room for any sensible vehicle state or command, with members of a user's own. */
  static final int MAX_SHORT_BYTES = 8192;

  private Members() {}

  static JsonObject parse(Bytes payload, int maxBytes) throws BadInputException {
    if (payload.length() > maxBytes) {
      throw new OversizedException(payload.length(), maxBytes);
    }
    return JsonObject.parse(payload);
  }

  static Instant time(JsonObject json) throws BadInputException {
    return JsonObject.required("time", json.time("time"));
  }

  static double number(JsonObject json, String name, double min, double max)
      throws BadInputException {
    return JsonObject.required(name, json.number(name, min, max));
  }

  static OptionalDouble optional(JsonObject json, String name, double min, double max)
      throws BadInputException {
    return json.number(name, min, max).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  static Position position(JsonObject json) throws BadInputException {
    return new Position(number(json, "latitude", -90, 90), number(json, "longitude", -180, 180));
  }

  /** From 0 to below 360; senders also count from −180. */
  static double heading(JsonObject json) throws BadInputException {
    return Angles.heading(number(json, "heading", -360, 360));
  }

  static Fields place(Instant time, Position position) {
    return Fields.of("time", time.truncatedTo(ChronoUnit.MICROS))
        .and("latitude", position.latitude())
        .and("longitude", position.longitude());
  }
}
