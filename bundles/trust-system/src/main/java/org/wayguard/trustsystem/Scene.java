package org.wayguard.trustsystem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The vehicles round us at one ego state.
 *
 * @param neighbours nearest first
 */
record Scene(Ego ego, Pose pose, List<Neighbour> neighbours) {
  /** Metres within which a vehicle is a neighbour: the reach of a long-range radar. */
  private static final double REACH = 250;

  private static final Comparator<Neighbour> NEAREST_FIRST =
      Comparator.<Neighbour>comparingDouble(one -> Math.abs(one.offset().ahead()))
          .thenComparingLong(one -> one.vehicle().sender.station());

  /** Absent while we have no position. */
  static Optional<Scene> of(Ego ego, List<Vehicle> present) {
    Pose pose = ego.pose().orElse(null);
    if (pose == null) {
      return Optional.empty();
    }
    List<Neighbour> neighbours = new ArrayList<>();
    for (Vehicle vehicle : present) {
      Pose other = vehicle.model.at(ego.time()).orElse(null);
      if (other != null && pose.front().distanceTo(other.front()) <= REACH) {
        neighbours.add(
            new Neighbour(
                vehicle,
                other,
                Offset.of(pose, ego.trail, other, vehicle.trail),
                lanesApart(ego, vehicle)));
      }
    }
    neighbours.sort(NEAREST_FIRST);
    return Optional.of(new Scene(ego, pose, neighbours));
  }

  private static OptionalInt lanesApart(Ego ego, Vehicle vehicle) {
    OptionalInt own = ego.state().lane();
    OptionalInt theirs = vehicle.cam().lane();
    return own.isPresent() && theirs.isPresent()
        ? OptionalInt.of(Math.abs(own.getAsInt() - theirs.getAsInt()))
        : OptionalInt.empty();
  }

  double time() {
    return ego.time();
  }

  Optional<Neighbour> find(Vehicle vehicle) {
    return neighbours.stream().filter(one -> one.vehicle().equals(vehicle)).findFirst();
  }
}
