package org.wayguard.console;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.application.Instances;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.Shape;
import org.wayguard.api.ground.TrafficControl;

/**
 * One look at the brake and at traffic control. It takes the brake's lock and draws zones, so it is
 * taken on a visitor's thread, and never on the deciding one.
 */
record Sighting(Optional<Brake.Status> brake, Optional<List<Shape>> traffic) {
  static final Sighting NONE = new Sighting(Optional.empty(), Optional.empty());

  static Sighting of(Instances instances) {
    return new Sighting(
        brake(instances), instances.find(TrafficControl.class).map(TrafficControl::traffic));
  }

  /** Every vehicle has the actuator on board, but one that is not configured is no brake. */
  static Optional<Brake.Status> brake(Instances instances) {
    return instances
        .find(Brake.class)
        .map(Brake::brakeStatus)
        .filter(status -> !status.state().equals("off"));
  }
}
