package org.wayguard.trafficcontrol.supervision;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.zone.Body;
import org.wayguard.trafficcontrol.zone.Outline;
import org.wayguard.trafficcontrol.zone.VehicleZone;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/** A vehicle in one of its states, under one set of settings. */
final class Stance {
  private final Report report;
  private final VehicleState state;
  private final Ground ground;
  private final VehicleProfile profile;
  private final Body body;
  private final Frame axle;
  private final Outline outline;
  private final Obstacle driving;
  private @Nullable LaneCheck laneCheck;
  private @Nullable Obstacle stranded;
  private Optional<Corridor> corridor = Optional.empty();
  private double corridorWay;

  Stance(Report report, Frame front, Ground ground) {
    this.report = report;
    this.ground = ground;
    state = (VehicleState) report.content();
    profile = ground.profile(report.id());
    body = profile.bodyIn(state);
    axle = front.ahead(-body.front());
    outline = Outline.rectangle(-body.rear(), body.front(), body.width());
    double half = (body.front() + body.rear()) / 2;
    driving =
        new Obstacle(
            "vehicle/" + report.id(),
            Obstacle.alongTravel(front.ahead(-half), state.speed() < 0),
            Outline.rectangle(-half, half, body.width()),
            positionError(),
            Obstacle.Movement.at(Math.abs(state.speed())),
            Optional.empty());
  }

  boolean isUnder(Ground settings) {
    return ground.equals(settings);
  }

  String id() {
    return report.id();
  }

  Report report() {
    return report;
  }

  VehicleState state() {
    return state;
  }

  VehicleProfile profile() {
    return profile;
  }

  Body body() {
    return body;
  }

  Frame axle() {
    return axle;
  }

  Frame centre() {
    return driving.frame;
  }

  /** In the frame of the rear axle. */
  Outline outline() {
    return outline;
  }

  double positionError() {
    return Math.max(profile.positionError(), state.positionError().orElse(0));
  }

  VehicleZone zone(ZoneCache zones, double age, BooleanSupplier mayCompute) {
    return zones.zone(body, profile.limits(), state.speed(), age, positionError(), mayCompute);
  }

  /** What it is to the others while it reports. */
  Obstacle driving() {
    return driving;
  }

  /** What it is to the others once it has been stopped for silence: anywhere in its last zone. */
  Obstacle stranded(VehicleZone last) {
    if (stranded != null) {
      return stranded;
    }
    Obstacle obstacle =
        new Obstacle(
            driving.name,
            axle,
            last.hull(),
            positionError(),
            Obstacle.Movement.NONE,
            Optional.empty());
    stranded = last.rough() ? null : obstacle;
    return obstacle;
  }

  LaneCheck laneCheck() {
    if (laneCheck == null) {
      laneCheck = LaneCheck.of(this, ground);
    }
    return laneCheck;
  }

  /** Its corridor, if it has one that reaches {@code way} metres. */
  Optional<Corridor> corridor(double way) {
    if (profile.corridor() && way > corridorWay) {
      // With room for the zone's growth until the next state.
      corridorWay = 1.15 * way;
      corridor = Corridor.of(this, ground, corridorWay);
    }
    return corridor;
  }
}
