package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.zone.Body;
import org.wayguard.trafficcontrol.zone.Outline;

/**
 * Something that a vehicle must not hit, as it was at the time of its report. Its frame is at its
 * centre, with x along its velocity.
 */
final class Obstacle {
  /** Below this many m/s, a direction is noise, and the object may be moving any way. */
  private static final double CRAWL = 0.3;

  private static final Set<String> PEOPLE =
      Set.of("person", "pedestrian", "cyclist", "bicycle", "animal");

  /** Metres across a person or a bicycle whose CAM tells no size. */
  private static final double PERSON = 1;

  /**
   * What tells a vehicle's echo from something else.
   *
   * @param points what was seen: a sensor's polygon or point, or the position in a message
   * @param error of that position, in metres
   * @param name the ID of a tracker or the station id of a CAM; empty for a sensor's object
   */
  record Sighting(Outline points, double error, boolean person, String name) {}

  /**
   * How it moves.
   *
   * @param speed m/s along x
   * @param drift m/s in any direction
   * @param accelerates whether it may have left its reported velocity since
   */
  record Movement(double speed, double drift, boolean accelerates) {
    static final Movement NONE = new Movement(0, 0, false);

    static Movement at(double speed) {
      return speed < CRAWL ? new Movement(0, speed, true) : new Movement(speed, 0, true);
    }

    static Movement anyWay(double speed) {
      return new Movement(0, speed, false);
    }
  }

  final String name;
  final Frame frame;
  final Outline outline;
  final double radius;
  final Movement movement;
  final Optional<Sighting> sighting;

  /** Metres from the centre to the furthest corner. */
  final double extent;

  /** Made when it is first swept, which most never are. */
  private volatile @Nullable Outline knownHull;

  /** Set once it has been found to be a vehicle that reports itself. */
  volatile boolean echo;

  private @Nullable LaneMap roadsOn;
  private List<String> roads = List.of();

  Obstacle(
      String name,
      Frame frame,
      Outline outline,
      double radius,
      Movement movement,
      Optional<Sighting> sighting) {
    this.name = name;
    this.frame = frame;
    this.outline = outline;
    this.radius = radius;
    this.movement = movement;
    this.sighting = sighting;

    double furthest = 0;
    for (int i = 0; i < outline.size(); i++) {
      furthest = Math.max(furthest, outline.corner(i).distance(Outline.ORIGIN.corner(0)));
    }
    extent = furthest;
  }

  static Obstacle ofTracker(String id, VehicleState state, TrackSettings track) {
    double length = state.length().orElse(Body.CAR.front() + Body.CAR.rear());
    double error = state.positionError().orElse(track.trackerError());
    Frame front = Frame.at(state.position(), state.heading());
    Frame centre = alongTravel(front.ahead(-length / 2), state.speed() < 0);
    return new Obstacle(
        "tracker/" + id,
        centre,
        Outline.ORIGIN,
        Math.hypot(length, state.width().orElse(Body.CAR.width())) / 2 + error,
        Movement.at(Math.abs(state.speed())),
        Optional.of(new Sighting(centre.sees(front).apply(Outline.ORIGIN), error, false, id)));
  }

  static Obstacle ofCam(Cam cam, Position position, TrackSettings track) {
    Motion motion = cam.motion();
    boolean person = PEOPLE.contains(Values.code(cam.stationType()));
    double length = cam.length().orElse(person ? PERSON : Body.CAR.front() + Body.CAR.rear());
    double width = cam.width().orElse(person ? PERSON : Body.CAR.width());
    double error =
        motion.confidence().position().map(ErrorEllipse::semiMajor).orElse(track.trackerError());
    boolean directed = motion.heading().isPresent();
    Frame front = Frame.at(position, motion.heading().orElse(0));
    Frame centre = directed ? front.ahead(motion.reversing() ? length / 2 : -length / 2) : front;
    return new Obstacle(
        "cam/" + cam.station(),
        centre,
        directed ? Outline.rectangle(-length / 2, length / 2, width) : Outline.ORIGIN,
        directed ? error : error + Math.hypot(length, width / 2),
        directed && motion.speed().isPresent()
            ? Movement.at(motion.speed().getAsDouble())
            : Movement.anyWay(motion.speed().orElse(track.objectSpeed())),
        Optional.of(
            new Sighting(
                centre.sees(front).apply(Outline.ORIGIN),
                error,
                person,
                Long.toString(cam.station()))));
  }

  static List<Obstacle> ofSensor(String id, SensorReport report, TrackSettings track) {
    Frame sensor = Frame.at(report.position(), report.heading());
    Movement unknown = Movement.anyWay(track.objectSpeed());
    List<Obstacle> obstacles = new ArrayList<>();
    for (SensedObject object : report.objects()) {
      SensorPoint velocity = object.velocity().orElse(new SensorPoint(0, 0));
      double angle = Math.atan2(velocity.y(), velocity.x());
      Placement place =
          new Placement(object.centre().x(), object.centre().y(), Math.cos(angle), Math.sin(angle));
      Placement back = place.inverse();
      Outline outline =
          object.polygon().isEmpty()
              ? Outline.ORIGIN
              : Outline.of(
                  object.polygon().stream()
                      .map(point -> back.apply(point.x(), point.y()))
                      .toArray(Coordinate[]::new));
      boolean person = object.kind().filter(PEOPLE::contains).isPresent();
      obstacles.add(
          new Obstacle(
              "sensor/" + id + "/" + object.id().orElse("#" + obstacles.size()),
              sensor.carry(place),
              outline,
              object.radius(),
              object.velocity().isPresent()
                  ? Movement.at(Math.hypot(velocity.x(), velocity.y()))
                  : unknown,
              Optional.of(new Sighting(outline, 0, person, ""))));
    }
    return obstacles;
  }

  static Frame alongTravel(Frame facing, boolean reversing) {
    return reversing ? facing.carry(Placement.TURNED_ROUND) : facing;
  }

  /** Metres round its outline, some seconds after its report. */
  double radiusAt(double age, double acceleration) {
    return radius
        + movement.drift() * age
        + (movement.accelerates() ? acceleration * age * age / 2 : 0);
  }

  /** All that its outline passes over in going some metres on, placed in another frame. */
  Outline swept(Placement place, double metres) {
    if (metres == 0) {
      return place.apply(outline);
    }
    Outline hull = hull();
    if (hull.size() == 1) {
      Coordinate point = hull.corner(0);
      return Outline.of(place.apply(point.x, point.y), place.apply(point.x + metres, point.y));
    }
    // The hull runs anticlockwise, so its rising edges are those that go first.
    List<Coordinate> corners = new ArrayList<>(hull.size() + 2);
    boolean led = leads(hull, hull.size() - 1);
    for (int i = 0; i < hull.size(); i++) {
      Coordinate corner = hull.corner(i);
      corners.add(place.apply(corner.x + (led ? metres : 0), corner.y));
      if (leads(hull, i) != led) {
        led = !led;
        corners.add(place.apply(corner.x + (led ? metres : 0), corner.y));
      }
    }
    return Outline.of(corners.toArray(new Coordinate[0]));
  }

  private Outline hull() {
    Outline hull = knownHull;
    if (hull == null) {
      hull = outline.size() > 1 ? outline.hull() : outline;
      knownHull = hull;
    }
    return hull;
  }

  private static boolean leads(Outline hull, int edge) {
    Coordinate from = hull.corner(edge);
    Coordinate to = hull.corner(edge + 1);
    return to.y > from.y || (to.y == from.y && to.x > from.x);
  }

  /** The roads whose lanes it follows, which are found once for each map. */
  List<String> followedRoads(LaneMap map, Supplier<List<String>> find) {
    if (!map.equals(roadsOn)) {
      roadsOn = map;
      roads = find.get();
    }
    return roads;
  }
}
