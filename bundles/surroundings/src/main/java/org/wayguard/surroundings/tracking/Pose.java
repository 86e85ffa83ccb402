package org.wayguard.surroundings.tracking;

import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.trackmessages.SensorPoint;

/**
 * Where a sensor is at one moment.
 *
 * @param heading of its x axis
 * @param velocity over the ground, in m/s
 */
public record Pose(Position position, double heading, Displacement velocity) {
  /** Turns a vector of the sensor's frame into east and north. */
  Displacement toGround(SensorPoint point) {
    Displacement x = Displacement.along(heading, 1);
    return new Displacement(
        point.x() * x.east() - point.y() * x.north(), point.x() * x.north() + point.y() * x.east());
  }

  SensorPoint toSensor(Displacement step) {
    return new SensorPoint(step.ahead(heading), step.left(heading));
  }

  /** The place of a point of the sensor's frame. */
  public Position locate(SensorPoint point) {
    return position.plus(toGround(point));
  }
}
