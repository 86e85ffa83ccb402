package org.wayguard.trafficfiles;

import java.time.Instant;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

/** An ego state as JSON, without loss. */
final class EgoJson {
  private EgoJson() {}

  static String write(EgoState state) {
    Motion motion = state.motion();
    Confidence confidence = motion.confidence();
    return ExactJson.write(
        Fields.of("time", state.time().toString())
            .and("position", motion.position().map(EgoJson::position))
            .and("altitude", motion.altitude())
            .and("speed", motion.speed())
            .and("heading", motion.heading())
            .and("acceleration", motion.acceleration())
            .and("yawRate", motion.yawRate())
            .and("reversing", motion.reversing())
            .and("positionConfidence", confidence.position().map(EgoJson::ellipse))
            .and("speedConfidence", confidence.speed())
            .and("headingConfidence", confidence.heading())
            .and("hdop", state.hdop())
            .and("vdop", state.vdop())
            .and("radar", state.radar().map(all -> all.stream().map(EgoJson::track).toList()))
            .and("station", state.station().stream().boxed().findAny())
            .and("lane", state.lane().stream().boxed().findAny()));
  }

  static EgoState read(String text) {
    ExactJson json = ExactJson.read(text);
    return new EgoState(
        Instant.parse(json.text("time")),
        new Motion(
            json.object("position").map(EgoJson::readPosition),
            json.number("altitude"),
            json.number("speed"),
            json.number("heading"),
            json.number("acceleration"),
            json.number("yawRate"),
            Boolean.parseBoolean(json.text("reversing")),
            new Confidence(
                json.object("positionConfidence").map(EgoJson::readEllipse),
                json.number("speedConfidence"),
                json.number("headingConfidence"))),
        json.number("hdop"),
        json.number("vdop"),
        json.list("radar").map(all -> all.stream().map(EgoJson::readTrack).toList()),
        json.number("station").stream().mapToLong(Math::round).findAny(),
        json.number("lane").stream().mapToInt(lane -> (int) lane).findAny());
  }

  private static Fields position(Position position) {
    return Fields.of("latitude", position.latitude()).and("longitude", position.longitude());
  }

  private static Position readPosition(ExactJson json) {
    return new Position(
        json.number("latitude").orElseThrow(), json.number("longitude").orElseThrow());
  }

  private static Fields ellipse(ErrorEllipse ellipse) {
    return Fields.of("semiMajor", ellipse.semiMajor())
        .and("semiMinor", ellipse.semiMinor())
        .and("orientation", ellipse.orientation());
  }

  private static ErrorEllipse readEllipse(ExactJson json) {
    return new ErrorEllipse(
        json.number("semiMajor").orElseThrow(),
        json.number("semiMinor").orElseThrow(),
        json.number("orientation").orElseThrow());
  }

  private static Fields track(RadarTrack track) {
    return Fields.of("id", track.id())
        .and("range", track.range())
        .and("left", track.left())
        .and("rangeRate", track.rangeRate());
  }

  private static RadarTrack readTrack(ExactJson json) {
    return new RadarTrack(
        Integer.parseInt(json.text("id")),
        json.number("range").orElseThrow(),
        json.number("left"),
        json.number("rangeRate"));
  }
}
