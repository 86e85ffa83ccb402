package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Shape;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.zone.Outline;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/** The shapes of a finished turn. They are made on the thread that asks, and never in the cycle. */
final class Drawing {
  /** Degrees of a field of view for each chord of its arc. */
  private static final double ARC_STEP = 5;

  private Drawing() {}

  static List<Shape> of(Turn turn, ZoneCache zones) {
    List<Shape> shapes = new ArrayList<>();
    for (Turn.Seen seen : turn.vehicles) {
      Stance stance = seen.stance();
      Fields facts = facts(turn, seen);
      Outline zone =
          stance.zone(zones, seen.age(), () -> true).outline().grownBy(stance.positionError());
      shapes.add(
          new Shape("vehicle", stance.id(), stance.axle().positions(stance.outline()), facts));
      shapes.add(new Shape("zone", stance.id(), stance.axle().positions(zone), facts));
    }
    for (Presence object : turn.obstacles) {
      if (object.report().source() != Report.Source.VEHICLE && !object.obstacle().echo) {
        shapes.add(object(object));
      }
    }
    for (Report report : turn.sensors) {
      SensorReport sensor = (SensorReport) report.content();
      Frame frame = Frame.at(sensor.position(), sensor.heading());
      Fields facts = Fields.of("objects", sensor.objects().size()).and("age", age(turn, report));
      sensor
          .fieldOfView()
          .ifPresent(
              field ->
                  shapes.add(
                      new Shape("field", report.id(), frame.positions(sector(field)), facts)));
    }
    return shapes;
  }

  /** A vehicle's row in {@code track status} too. */
  static Fields facts(Turn turn, Turn.Seen seen) {
    VehicleState state = seen.stance().state();
    return seen.decision()
        .map(Decision::fields)
        .orElse(Fields.NONE)
        .and("commanded", seen.decision().isPresent())
        .and("signed", seen.stance().profile().key().isPresent())
        .and("mode", Values.code(state.mode()))
        .and("speed", state.speed())
        .and("heading", state.heading())
        .and("latitude", state.position().latitude())
        .and("longitude", state.position().longitude())
        .and("age", age(turn, seen.stance().report()));
  }

  /** To the millisecond. */
  private static double age(Turn turn, Report report) {
    return Math.rint(report.age(turn.now, Double.POSITIVE_INFINITY) * 1000) / 1000;
  }

  private static Shape object(Presence object) {
    Obstacle obstacle = object.obstacle();
    Outline cover =
        obstacle
            .swept(new Placement(0, 0, 1, 0), object.anyWay() ? 0 : object.travelled())
            .grownBy(Math.max(0.05, object.radius() + (object.anyWay() ? object.travelled() : 0)));
    return new Shape(
        "object",
        obstacle.name,
        obstacle.frame.positions(cover),
        Fields.of("source", Values.code(object.report().source()))
            .and("speed", object.speed())
            .and("silent", object.lost()));
  }

  private static Outline sector(SensorReport.FieldOfView field) {
    int chords = (int) Math.max(1, Math.ceil(field.angle() / ARC_STEP));
    List<Coordinate> corners = new ArrayList<>();
    for (int i = 0; i <= chords; i++) {
      double angle = Math.toRadians(field.angle() * ((double) i / chords - 0.5));
      corners.add(new Coordinate(field.range() * Math.cos(angle), field.range() * Math.sin(angle)));
    }
    if (field.angle() < 360) {
      corners.add(new Coordinate(0, 0));
    } else {
      corners.remove(chords);
    }
    return Outline.of(corners.toArray(Coordinate[]::new));
  }
}
