package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.trafficcontrol.zone.VehicleZone;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/** One look at the whole ground, which decides for each vehicle that this instance commands. */
final class Turn {
  /**
   * A vehicle in this turn.
   *
   * @param age of its state, in seconds
   * @param decision absent if another instance commands it
   */
  record Seen(
      Vehicle vehicle,
      Stance stance,
      double age,
      boolean silent,
      VehicleZone zone,
      Optional<Decision> decision) {}

  final long now;
  final List<Seen> vehicles = new ArrayList<>();
  final List<Presence> obstacles = new ArrayList<>();
  final List<Report> sensors;

  private final Optional<String> silentSensor;
  private final Traffic traffic;
  private final Ground ground;
  private final TrackSettings track;

  /** Gathers the vehicles and obstacles. */
  Turn(Traffic traffic, Ground ground, ZoneCache zones, BooleanSupplier mayCompute, long now) {
    this.traffic = traffic;
    this.ground = ground;
    this.now = now;
    track = ground.track;
    traffic.expire(now, track.memory());
    double silence = track.silence();
    double acceleration = track.objectAcceleration();
    for (Vehicle vehicle : traffic.vehicles()) {
      Stance stance = vehicle.stance(ground);
      double age = stance.report().age(now, silence);
      boolean silent = stance.report().silence(now) >= silence;
      VehicleZone zone = stance.zone(zones, age, mayCompute);
      Optional<Decision> decision =
          ground.commanded.has(stance.id()) ? Optional.of(new Decision()) : Optional.empty();
      vehicles.add(new Seen(vehicle, stance, age, silent, zone, decision));
      Obstacle obstacle = silent ? stance.stranded(zone) : stance.driving();
      obstacles.add(Presence.of(obstacle, stance.report(), now, silence, acceleration));
    }
    gather(Report.Source.TRACKER, track.trackerTimeout(), acceleration);
    gather(Report.Source.CAM, track.trackerTimeout(), acceleration);
    gather(Report.Source.SENSOR, track.sensorTimeout(), acceleration);
    sensors = List.copyOf(traffic.table(Report.Source.SENSOR).values());
    silentSensor = ground.requiredSensors.stream().filter(this::isSilent).findFirst();
  }

  private void gather(Report.Source source, double timeout, double acceleration) {
    for (Report report : traffic.table(source).values()) {
      for (Obstacle obstacle : report.obstacles()) {
        if (!obstacle.echo) {
          obstacles.add(Presence.of(obstacle, report, now, timeout, acceleration));
        }
      }
    }
  }

  private boolean isSilent(String sensor) {
    Report report = traffic.table(Report.Source.SENSOR).get(sensor);
    return report == null || report.silence(now) > track.sensorTimeout();
  }

  /** Fills in the decisions. */
  void decide(OperatorStops.State stops, boolean overloaded) {
    Scene scene = new Scene(obstacles);
    double margin = track.margin();
    double tolerance = track.echoTolerance();
    // All echoes first: a leader's echo must not stop its follower either.
    List<List<Presence>> near = new ArrayList<>();
    for (Seen seen : vehicles) {
      VehicleZone zone = seen.zone();
      List<Presence> objects =
          seen.silent()
              ? List.of()
              : scene.near(seen.stance().axle(), zone.range() + margin, zone.stoppingTime());
      near.add(objects);
      for (Presence object : objects) {
        if (Echo.of(seen.vehicle(), seen.stance(), object, tolerance)) {
          object.obstacle().echo = true;
        }
      }
    }
    for (int i = 0; i < vehicles.size(); i++) {
      Seen seen = vehicles.get(i);
      if (seen.decision().isPresent()) {
        Decision decision = seen.decision().get();
        judgeConditions(seen, stops, overloaded, decision);
        if (!seen.silent()) {
          judgeDriving(seen, margin, decision);
          new Lookout(seen.stance(), seen.zone(), track).judge(near.get(i), decision);
        }
      }
    }
  }

  private void judgeConditions(
      Seen seen, OperatorStops.State stops, boolean overloaded, Decision decision) {
    String id = seen.stance().id();
    if (stops.holds(id)) {
      decision.stop(Objection.OPERATOR_STOP, "");
    }
    if (seen.silent()) {
      decision.stop(Objection.VEHICLE_SILENT, "");
    }
    if (traffic.hasMajorFault(id)) {
      decision.stop(Objection.MAJOR_FAULT, "");
    }
    if (overloaded) {
      decision.stop(Objection.OVERLOAD, "");
    }
    silentSensor.ifPresent(sensor -> decision.stop(Objection.SENSOR_SILENT, "sensor/" + sensor));
    ground
        .fault
        .or(seen.stance().profile()::fault)
        .ifPresent(fault -> decision.stop(Objection.BAD_SETUP, fault));
  }

  private void judgeDriving(Seen seen, double margin, Decision decision) {
    Stance stance = seen.stance();
    double speed = Math.abs(stance.state().speed());
    if (speed > Math.min(track.speedLimit(), stance.profile().speedLimit())) {
      decision.stop(Objection.SPEED_LIMIT, "");
    }
    if (stance.state().mode() == DrivingMode.REMOTE && speed > track.remoteSpeed()) {
      decision.stop(Objection.REMOTE_SPEED, "");
    }
    LaneCheck lanes = stance.laneCheck();
    lanes.objection().ifPresent(objection -> decision.stop(objection, lanes.cause()));
    for (Geofence fence : ground.geofences) {
      fence.judge(stance, seen.zone(), margin, decision);
    }
  }
}
