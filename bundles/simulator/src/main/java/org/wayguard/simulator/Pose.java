package org.wayguard.simulator;

import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;

/**
 * The true state of a vehicle, in the units of {@link Motion}.
 *
 * @param front the way from the road's origin to the centre of its front
 */
public record Pose(
    Displacement front, double speed, double heading, double acceleration, double yawRate) {
  /** A point that is fixed to the vehicle, {@code back} from its front and to the {@code left}. */
  public Displacement point(double back, double left) {
    Displacement forward = Displacement.along(heading, 1);
    return new Displacement(
        front.east() - back * forward.east() - left * forward.north(),
        front.north() - back * forward.north() + left * forward.east());
  }

  /** The way from its front to a point. */
  public Displacement to(Displacement point) {
    return new Displacement(point.east() - front.east(), point.north() - front.north());
  }
}
