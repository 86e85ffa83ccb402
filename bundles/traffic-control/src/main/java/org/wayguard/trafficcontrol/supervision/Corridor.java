package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.wayguard.api.geo.Angles;
import org.wayguard.trafficcontrol.opendrive.LaneHit;
import org.wayguard.trafficcontrol.opendrive.LaneId;
import org.wayguard.trafficcontrol.zone.Outline;

/** The lanes that a vehicle is trusted to stay in until it stands. */
final class Corridor {
  /** Metres beyond the zone from which oncoming traffic can get into it while the vehicle stops. */
  private static final double APPROACH = 200;

  /** Degrees within which an object's way counts as that of its lane. */
  private static final double PARALLEL = 10;

  private record Entry(LaneId lane, double way) {}

  private final Ground ground;
  private final LaneMap map;
  private final Placement onMap;
  private final Set<LaneId> lanes = new HashSet<>();

  /** Those of the lanes, and of their continuations over the approach. */
  private final Set<String> roads = new HashSet<>();

  /** The lanes near the vehicle, and a box round them, in the frame of its rear axle. */
  private final List<Outline> patches = new ArrayList<>();

  private final Envelope box = new Envelope();

  private boolean junction;

  private Corridor(Ground ground, LaneMap map, Placement onMap) {
    this.ground = ground;
    this.map = map;
    this.onMap = onMap;
  }

  /** Absent wherever the map cannot tell where the vehicle's next {@code way} metres lead. */
  static Optional<Corridor> of(Stance vehicle, Ground ground, double way) {
    LaneCheck check = vehicle.laneCheck();
    if (ground.map.isEmpty()
        || check.onMap().isEmpty()
        || vehicle.state().speed() < 0
        || ground.geofences.stream().anyMatch(fence -> fence.redirects(vehicle, way))) {
      return Optional.empty();
    }
    Corridor corridor = new Corridor(ground, ground.map.get(), check.onMap().get());
    return corridor.follow(check.lanes(), way) ? Optional.of(corridor) : Optional.empty();
  }

  /** Takes in the lanes by the shortest way to each. */
  private boolean follow(List<LaneHit> start, double way) {
    Queue<Entry> open = new PriorityQueue<>(Comparator.comparingDouble(Entry::way));
    for (LaneHit hit : start) {
      double passed =
          map.lane(hit.id()).map(lane -> lane.length() - lane.after(hit.s())).orElse(0.0);
      open.add(new Entry(hit.id(), -passed));
    }
    Set<LaneId> seen = new HashSet<>();
    for (Entry entry = open.poll(); entry != null; entry = open.poll()) {
      if (entry.way() > way + APPROACH || !seen.add(entry.lane())) {
        continue;
      }
      Optional<LaneMap.Lane> found = map.lane(entry.lane());
      if (found.isEmpty()) {
        return false;
      }
      LaneMap.Lane lane = found.get();
      double end = entry.way() + lane.length();
      roads.add(entry.lane().road());
      if (entry.way() <= way) {
        if (lane.first().twoWay()
            || ground.reversed(entry.lane())
            || (end < way && lane.next().isEmpty())) {
          return false;
        }
        lanes.add(entry.lane());
        junction |= lane.first().inJunction();
      }
      lane.next().forEach(next -> open.add(new Entry(next, end)));
    }
    Placement toVehicle = onMap.inverse();
    for (Outline patch : map.patches(lanes, onMap.apply(0, 0), way)) {
      Outline placed = toVehicle.apply(patch);
      patches.add(placed);
      box.expandToInclude(placed.box());
    }
    return true;
  }

  /** Whether a circle can touch it in going some metres along its x axis. It is quick. */
  boolean mayTouch(Placement circle, double metres, double radius) {
    double dx = metres * circle.cos();
    double dy = metres * circle.sin();
    return !box.isNull()
        && circle.x() + Math.min(0, dx) - radius <= box.getMaxX()
        && circle.x() + Math.max(0, dx) + radius >= box.getMinX()
        && circle.y() + Math.min(0, dy) - radius <= box.getMaxY()
        && circle.y() + Math.max(0, dy) + radius >= box.getMinY();
  }

  /** For an outline in the frame of the vehicle's rear axle. */
  boolean touches(Outline outline, double radius) {
    for (Outline patch : patches) {
      if (patch.gap(outline, radius) <= radius) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether an object follows a lane of the vehicle's own road, with no junction ahead. In a bend,
   * the straight way of such an object would cross lanes that it never enters.
   */
  boolean accompanies(Obstacle object, Placement inVehicle) {
    if (junction) {
      return false;
    }
    for (String road : object.followedRoads(map, () -> followedRoads(onMap.apply(inVehicle)))) {
      if (roads.contains(road)) {
        return true;
      }
    }
    return false;
  }

  private List<String> followedRoads(Placement object) {
    return map.locate(object.apply(0, 0)).stream()
        .filter(hit -> Math.abs(Angles.signed(object.heading() - hit.heading())) <= PARALLEL)
        .map(hit -> hit.id().road())
        .toList();
  }
}
