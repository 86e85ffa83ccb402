package org.wayguard.trafficcontrol.supervision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Shape;
import org.wayguard.tables.SettingFile;
import org.wayguard.tables.Values;
import org.wayguard.trafficcontrol.zone.Body;
import org.wayguard.trafficcontrol.zone.Leader;
import org.wayguard.trafficcontrol.zone.Outline;
import org.wayguard.trafficcontrol.zone.VehicleZone;

/** An area with a rule. One thread at a time may judge by it. */
final class Geofence {
  enum Kind {
    KEEP_OUT,
    KEEP_IN,
    SPEED_LIMIT,
    DIRECTION
  }

  /** Metres by which a distance on the Earth can exceed that on the plane. */
  private static final double BULGE = 1;

  private final String name;
  private final GeofenceSettings settings;
  private final Kind kind;
  private final Names vehicles;
  private final Frame frame;
  private final IndexedPointInAreaLocator inside;
  private final STRtree edges = new STRtree();
  private final List<Outline> shells = new ArrayList<>();
  private final List<Outline> holes = new ArrayList<>();

  /** Metres from the frame's origin to the furthest corner. */
  private double extent;

  Geofence(String name, GeofenceSettings settings, Optional<Path> home) throws BadInputException {
    this.name = name;
    this.settings = settings;
    kind = Kind.valueOf(settings.kind().toUpperCase(Locale.ROOT).replace('-', '_'));
    vehicles = Names.of(settings.vehicles());
    GeoJson.Region region =
        region(GeofenceEntry.PID + "~" + name, settings.geoJson(), settings.file(), home);
    frame = region.frame();
    inside = new IndexedPointInAreaLocator(region.area());
    for (int i = 0; i < region.area().getNumGeometries(); i++) {
      Polygon polygon = (Polygon) region.area().getGeometryN(i);
      shells.add(index(polygon.getExteriorRing()));
      for (int k = 0; k < polygon.getNumInteriorRing(); k++) {
        holes.add(index(polygon.getInteriorRingN(k)));
      }
    }
    edges.build();
  }

  static GeoJson.Region region(String pid, String text, String file, Optional<Path> home)
      throws BadInputException {
    return new SettingFile(pid + ".file", file, home)
        .orText(pid + ".geoJson", text, GeoJson.MAX_BYTES, GeoJson::parse)
        .orElseThrow(
            () -> new BadInputException(pid + " needs an area: set its geoJson or its file"));
  }

  private Outline index(LinearRing ring) {
    Outline outline = Outline.of(Arrays.copyOf(ring.getCoordinates(), ring.getNumPoints() - 1));
    for (int i = 0; i < outline.size(); i++) {
      Outline edge = Outline.of(outline.corner(i), outline.corner(i + 1));
      edges.insert(edge.box(), edge);
      extent = Math.max(extent, Math.hypot(outline.corner(i).x, outline.corner(i).y));
    }
    return outline;
  }

  /** The driving direction that it sets for a vehicle, if it does. */
  OptionalDouble direction(Stance vehicle) {
    return kind == Kind.DIRECTION && vehicles.has(vehicle.id()) && holds(vehicle.centre())
        ? OptionalDouble.of(settings.heading())
        : OptionalDouble.empty();
  }

  /** Whether it sets a direction for a vehicle anywhere within a range of it. */
  boolean redirects(Stance vehicle, double range) {
    return kind == Kind.DIRECTION
        && vehicles.has(vehicle.id())
        && (holds(vehicle.axle()) || !edgesNear(vehicle, range).isEmpty());
  }

  /** Adds what it has against a vehicle, apart from a direction. */
  void judge(Stance vehicle, VehicleZone zone, double margin, Decision decision) {
    boolean far = frame.distanceTo(vehicle.axle()) > extent + BULGE + zone.range() + margin;
    if (kind == Kind.DIRECTION || (far && kind != Kind.KEEP_IN) || !vehicles.has(vehicle.id())) {
      return;
    } else if (kind == Kind.SPEED_LIMIT) {
      if (Math.abs(vehicle.state().speed()) > settings.speedLimit()
          && (holds(vehicle.axle()) || onEdge(vehicle))) {
        decision.stop(Objection.SPEED_LIMIT, cause());
      }
      return;
    }
    Objection breach = kind == Kind.KEEP_OUT ? Objection.KEEP_OUT : Objection.KEEP_IN;
    if (holds(vehicle.axle()) == (kind == Kind.KEEP_OUT) || onEdge(vehicle)) {
      decision.stop(breach, cause());
    } else if (settings.by().equals("zone")) {
      for (Outline edge : edgesNear(vehicle, zone.range() + margin)) {
        int level = zone.brakeLevel(edge, 0, Leader.NONE, margin);
        if (level > 0) {
          decision.brake(level, breach, Objection.GEOFENCE_IN_MARGIN, cause());
        }
      }
    }
  }

  String cause() {
    return "geofence/" + name;
  }

  private boolean holds(Frame point) {
    return frame.distanceTo(point) <= extent + BULGE
        && inside.locate(frame.sees(point).apply(0, 0)) != Location.EXTERIOR;
  }

  private boolean onEdge(Stance vehicle) {
    Body body = vehicle.body();
    for (Outline edge : edgesNear(vehicle, body.front() + body.rear() + body.width())) {
      if (vehicle.outline().gap(edge, 0) == 0) {
        return true;
      }
    }
    return false;
  }

  /** In the frame of the vehicle's rear axle. */
  private List<Outline> edgesNear(Stance vehicle, double range) {
    if (frame.distanceTo(vehicle.axle()) > extent + BULGE + range) {
      return List.of();
    }
    Envelope box = new Envelope(frame.sees(vehicle.axle()).apply(0, 0));
    box.expandBy(range);
    Placement toVehicle = vehicle.axle().sees(frame);
    List<Outline> near = new ArrayList<>();
    edges.query(box, edge -> near.add(toVehicle.apply((Outline) edge)));
    return near;
  }

  /** One for each ring. Any thread may ask. */
  List<Shape> shapes() {
    Fields facts = Fields.of("name", name).and("kind", Values.code(kind));
    if (kind == Kind.SPEED_LIMIT) {
      facts = facts.and("speedLimit", settings.speedLimit());
    } else if (kind == Kind.DIRECTION) {
      facts = facts.and("heading", settings.heading());
    }
    List<Shape> shapes = new ArrayList<>();
    for (Outline ring : Stream.concat(shells.stream(), holes.stream()).toList()) {
      String id = shapes.isEmpty() ? name : name + "/" + shapes.size();
      shapes.add(
          new Shape(
              "geofence",
              id,
              frame.positions(ring),
              facts.and("hole", shapes.size() >= shells.size())));
    }
    return shapes;
  }
}
