package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.opendrive.LaneHit;
import org.wayguard.trafficcontrol.zone.Body;

/**
 * Whether a vehicle's outline lies in lanes that go its way.
 *
 * @param onMap its rear axle's frame; absent unless it passed on a map by the lanes' directions
 * @param lanes those that hold a corner and go its way
 */
record LaneCheck(
    Optional<Objection> objection, String cause, Optional<Placement> onMap, List<LaneHit> lanes) {
  private static final LaneCheck PASSED =
      new LaneCheck(Optional.empty(), "", Optional.empty(), List.of());

  static LaneCheck of(Stance vehicle, Ground ground) {
    VehicleState state = vehicle.state();
    if (state.mode() != DrivingMode.SELF_DRIVEN) {
      return PASSED;
    }
    boolean redirected = false;
    for (Geofence fence : ground.geofences) {
      OptionalDouble direction = fence.direction(vehicle);
      if (direction.isPresent()) {
        redirected = true;
        if (!follows(state.heading() - direction.getAsDouble(), state, ground.track)) {
          return failed(Objection.WRONG_WAY, fence.cause());
        }
      }
    }
    return ground.map.isEmpty() ? PASSED : onMap(vehicle, ground, ground.map.get(), redirected);
  }

  private static LaneCheck onMap(Stance vehicle, Ground ground, LaneMap map, boolean redirected) {
    VehicleState state = vehicle.state();
    Body body = vehicle.body();
    Optional<Placement> front = map.place(state.position(), state.heading());
    if (front.isEmpty()) {
      return failed(Objection.OUTSIDE_LANE, "");
    }
    Placement axle = front.get().apply(new Placement(-body.front(), 0, 1, 0));
    double heading = axle.heading();
    double inset = ground.track.laneTolerance();
    double side = Math.max(0, body.width() / 2 - inset);
    double middle = (body.front() - body.rear()) / 2;
    double half = Math.max(0, (body.front() + body.rear()) / 2 - inset);
    // The centre first. In a bend, the middle of a side leaves the lane before its corners do.
    double[][] points = {{0, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {0, 1}, {0, -1}};
    List<LaneHit> own = new ArrayList<>();
    for (double[] point : points) {
      int before = own.size();
      Optional<LaneHit> opposed = Optional.empty();
      for (LaneHit hit : map.locate(axle.apply(middle + point[0] * half, point[1] * side))) {
        if (ground.laneTypes.contains(hit.type())) {
          double angle = heading - hit.heading() + (ground.reversed(hit.id()) ? 180 : 0);
          if (redirected || hit.twoWay() || follows(angle, state, ground.track)) {
            own.add(hit);
          } else {
            opposed = Optional.of(hit);
          }
        }
      }
      if (own.size() == before) {
        return failed(
            before == 0 && opposed.isPresent() ? Objection.WRONG_WAY : Objection.OUTSIDE_LANE,
            opposed.map(hit -> "lane/" + hit.id().road() + ":" + hit.id().lane()).orElse(""));
      }
    }
    return redirected ? PASSED : new LaneCheck(Optional.empty(), "", Optional.of(axle), own);
  }

  /** For a vehicle whose front points {@code angle} degrees away from the driving direction. */
  private static boolean follows(double angle, VehicleState state, TrackSettings track) {
    return Math.abs(Angles.signed(angle)) <= track.headingTolerance()
        && state.speed() >= -track.reverseSpeed();
  }

  private static LaneCheck failed(Objection objection, String cause) {
    return new LaneCheck(Optional.of(objection), cause, Optional.empty(), List.of());
  }
}
