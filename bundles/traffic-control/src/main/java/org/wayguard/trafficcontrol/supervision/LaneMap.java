package org.wayguard.trafficcontrol.supervision;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.Shape;
import org.wayguard.tables.SettingFile;
import org.wayguard.trafficcontrol.opendrive.GeoReference;
import org.wayguard.trafficcontrol.opendrive.LaneHit;
import org.wayguard.trafficcontrol.opendrive.LaneId;
import org.wayguard.trafficcontrol.opendrive.LaneStrip;
import org.wayguard.trafficcontrol.opendrive.MapPoint;
import org.wayguard.trafficcontrol.opendrive.RoadMap;
import org.wayguard.trafficcontrol.zone.Outline;

/** A road map with what supervision needs of it: the lanes' areas and lengths, and their places. */
final class LaneMap {
  /**
   * A whole lane of one section.
   *
   * @param length of its shorter edge, in metres
   */
  record Lane(List<LaneStrip> strips, double length, List<LaneId> next) {
    LaneStrip first() {
      return strips.get(0);
    }

    /** Metres from an s to its end, for its traffic. */
    double after(double s) {
      double from = first().from();
      double to = strips.get(strips.size() - 1).to();
      return Math.max(0, first().forward() ? to - s : s - from) * Math.min(1, length / (to - from));
    }
  }

  private record Patch(LaneId lane, Outline outline) {}

  private final RoadMap map;
  private final GeoReference reference;
  private final Map<LaneId, Lane> lanes = new LinkedHashMap<>();
  private final STRtree patches = new STRtree();

  private LaneMap(RoadMap map, GeoReference reference) {
    this.map = map;
    this.reference = reference;
    Map<LaneId, List<LaneStrip>> strips = new LinkedHashMap<>();
    for (LaneStrip strip : map.strips()) {
      strips.computeIfAbsent(strip.id(), id -> new ArrayList<>()).add(strip);
      Outline outline =
          Outline.of(
              ring(List.of(strip)).stream()
                  .map(point -> new Coordinate(point.x(), point.y()))
                  .toArray(Coordinate[]::new));
      patches.insert(outline.box(), new Patch(strip.id(), outline));
    }
    patches.build();
    strips.forEach(
        (id, parts) -> {
          double length =
              parts.stream()
                  .mapToDouble(strip -> Math.min(length(strip.inner()), length(strip.outer())))
                  .sum();
          lanes.put(id, new Lane(parts, length, map.next(id)));
        });
  }

  static SettingFile file(String name, Optional<Path> home) {
    return new SettingFile(TrafficControlApplication.NAME + ".map", name, home);
  }

  static LaneMap read(SettingFile file, Consumer<String> warnings) throws BadInputException {
    return file.read(
        warnings,
        input -> {
          RoadMap map = RoadMap.read(input);
          return new LaneMap(map, map.geoReference());
        });
  }

  private static double length(List<MapPoint> line) {
    double metres = 0;
    for (int i = 1; i < line.size(); i++) {
      metres +=
          Math.hypot(line.get(i).x() - line.get(i - 1).x(), line.get(i).y() - line.get(i - 1).y());
    }
    return metres;
  }

  /** Along the inner edges, and back along the outer ones. */
  private static List<MapPoint> ring(List<LaneStrip> strips) {
    Deque<MapPoint> ring = new ArrayDeque<>();
    for (LaneStrip strip : strips) {
      int skipped = ring.isEmpty() ? 0 : 1;
      strip.inner().stream().skip(skipped).forEach(ring::addLast);
      strip.outer().stream().skip(skipped).forEach(ring::addFirst);
    }
    return List.copyOf(ring);
  }

  /** A frame at a position and heading, on the map; absent outside the projection's range. */
  Optional<Placement> place(Position position, double heading) {
    OptionalDouble north = reference.north(position);
    if (north.isEmpty()) {
      return Optional.empty();
    }
    Displacement unit = Displacement.along(heading + north.getAsDouble(), 1);
    return reference
        .toMap(position)
        .map(point -> new Placement(point.x(), point.y(), unit.east(), unit.north()));
  }

  List<LaneHit> locate(Coordinate point) {
    return map.locate(new MapPoint(point.x, point.y));
  }

  Optional<Lane> lane(LaneId id) {
    return Optional.ofNullable(lanes.get(id));
  }

  /** The pieces of some lanes, from all over a square that reaches some metres round a point. */
  List<Outline> patches(Set<LaneId> some, Coordinate point, double range) {
    Envelope box = new Envelope(point);
    box.expandBy(range);
    List<Outline> near = new ArrayList<>();
    for (Object found : patches.query(box)) {
      if (found instanceof Patch patch && some.contains(patch.lane())) {
        near.add(patch.outline());
      }
    }
    return near;
  }

  /** The lanes of some types. */
  List<Shape> shapes(Set<String> types, Predicate<LaneId> reversed) {
    List<Shape> shapes = new ArrayList<>();
    lanes.forEach(
        (id, lane) -> {
          if (types.contains(lane.first().type())) {
            shapes.add(
                new Shape(
                    "lane",
                    id.road() + ":" + id.lane() + "@" + id.section(),
                    ring(lane.strips()).stream()
                        .flatMap(point -> reference.toPosition(point).stream())
                        .toList(),
                    Fields.of("road", id.road())
                        .and("lane", id.lane())
                        .and("type", lane.first().type())
                        .and("reversed", reversed.test(id))));
          }
        });
    return shapes;
  }
}
