package org.wayguard.trafficcontrol.supervision;

import java.util.List;
import java.util.Optional;
import org.wayguard.trafficcontrol.zone.Leader;
import org.wayguard.trafficcontrol.zone.Outline;
import org.wayguard.trafficcontrol.zone.VehicleZone;

/** Holds the obstacles near one vehicle against its zone. */
final class Lookout {
  /** m/s; the most that a {@link Leader} takes. */
  private static final double MAX_SPEED = 150;

  /** Within 45°, as in the ETAVEP report. */
  private static final double SAME_WAY = Math.cos(Math.toRadians(45));

  private final Stance vehicle;
  private final VehicleZone zone;
  private final double margin;
  private final double range;
  private final double stoppingTime;
  private final double leaderDeceleration;

  /** Metres by which the vehicle can be outside its corridor unnoticed. */
  private final double laneSlack;

  Lookout(Stance vehicle, VehicleZone zone, TrackSettings track) {
    this.vehicle = vehicle;
    this.zone = zone;
    margin = track.margin();
    leaderDeceleration = track.leaderDeceleration();
    laneSlack = track.laneTolerance() + vehicle.positionError();
    range = zone.range() + margin;
    stoppingTime = zone.stoppingTime();
  }

  void judge(List<Presence> near, Decision decision) {
    for (Presence object : near) {
      if (!object.obstacle().echo && !object.obstacle().equals(vehicle.driving())) {
        int level = level(object);
        if (level > 0) {
          decision.brake(
              level, Objection.OBJECT_IN_ZONE, Objection.OBJECT_IN_MARGIN, object.obstacle().name);
        }
        if (level == VehicleZone.FULL_BRAKE) {
          return;
        }
      }
    }
  }

  private int level(Presence object) {
    Placement place = vehicle.axle().sees(object.obstacle().frame);
    double along = vehicle.state().speed() < 0 ? -place.cos() : place.cos();
    if (object.speed() > 0 && along > SAME_WAY && !object.lost()) {
      Leader leader = new Leader(Math.min(MAX_SPEED, object.speed() * along), leaderDeceleration);
      return level(object, place, object.travelled(), object.radius(), leader);
    }
    double radius = object.radius() + (object.anyWay() ? object.travelled() : 0);
    double gone = object.anyWay() ? 0 : object.travelled();
    double onward = object.lost() ? 0 : object.speed() * stoppingTime;
    if (onward > 0
        && mayReach(object, place, gone + onward, radius)
        && corridor().filter(lanes -> lanes.accompanies(object.obstacle(), place)).isPresent()) {
      onward = 0;
    }
    return level(object, place, gone + onward, radius, Leader.NONE);
  }

  private int level(Presence object, Placement place, double way, double radius, Leader leader) {
    if (!mayReach(object, place, way, radius)) {
      return 0;
    }
    Outline swept = object.obstacle().swept(place, way);
    Optional<Corridor> lanes = corridor();
    if (lanes.isPresent() && !lanes.get().touches(swept, radius + laneSlack)) {
      return 0;
    }
    return zone.brakeLevel(swept, radius, leader, margin);
  }

  /**
   * Whether a circle round the object, going some metres on, meets one round the zone and the
   * corridor's box.
   */
  private boolean mayReach(Presence object, Placement place, double way, double radius) {
    double nearest = Math.max(0, Math.min(way, -place.x() * place.cos() - place.y() * place.sin()));
    double x = place.x() + nearest * place.cos();
    double y = place.y() + nearest * place.sin();
    double size = object.obstacle().extent + radius;
    if (x * x + y * y > (range + size) * (range + size)) {
      return false;
    }
    Optional<Corridor> lanes = corridor();
    return lanes.isEmpty() || lanes.get().mayTouch(place, way, size + laneSlack);
  }

  private Optional<Corridor> corridor() {
    return vehicle.corridor(range);
  }
}
