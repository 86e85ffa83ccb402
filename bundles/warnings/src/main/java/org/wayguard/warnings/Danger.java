package org.wayguard.warnings;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Position;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.message.Denm;

/** Something to warn of, and the message that tells of it. */
record Danger(String type, MapEntry<?> cause, OptionalDouble timeToCollision) {
  static final String EMERGENCY_BRAKE = "emergency-brake";
  static final String INTERSECTION_COLLISION = "intersection-collision";

  static final String STREAM = "warning";
  static final List<String> COLUMNS =
      List.of(
          "time",
          "type",
          "station",
          "source",
          "latitude",
          "longitude",
          "distance",
          "timeToCollision",
          "trusted",
          "verdict");

  Bulletin bulletin(Instant now, Mover ego) {
    Position place = cause.message().motion().position().orElseThrow();
    return new Bulletin(
        STREAM,
        Fields.of("time", now)
            .and("type", type)
            .and("station", cause.sender().station())
            .and("source", cause.message() instanceof Denm ? "denm" : "cam")
            .and("latitude", place.latitude())
            .and("longitude", place.longitude())
            .and("distance", rounded(ego.front().distanceTo(place)))
            .and("timeToCollision", timeToCollision.stream().map(Danger::rounded).findAny())
            .and("trusted", cause.authentication().trusted())
            .and("verdict", cause.verdict()));
  }

  private static double rounded(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
