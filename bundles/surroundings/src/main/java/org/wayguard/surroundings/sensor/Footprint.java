package org.wayguard.surroundings.sensor;

import org.wayguard.trackmessages.SensorPoint;

/**
 * Where a supervised vehicle's echo can come from, in a sensor's frame: its body and a margin.
 *
 * @param axis the unit vector to its front
 * @param velocity relative to the sensor
 */
public record Footprint(
    SensorPoint centre,
    SensorPoint axis,
    double halfLength,
    double halfWidth,
    SensorPoint velocity) {
  public boolean covers(double x, double y) {
    return Math.abs(along(x, y)) <= halfLength && Math.abs(across(x, y)) <= halfWidth;
  }

  /** Its point that is nearest to another. */
  public SensorPoint nearest(SensorPoint to) {
    double along = Math.max(-halfLength, Math.min(halfLength, along(to.x(), to.y())));
    double across = Math.max(-halfWidth, Math.min(halfWidth, across(to.x(), to.y())));
    return new SensorPoint(
        centre.x() + along * axis.x() - across * axis.y(),
        centre.y() + along * axis.y() + across * axis.x());
  }

  private double along(double x, double y) {
    return (x - centre.x()) * axis.x() + (y - centre.y()) * axis.y();
  }

  private double across(double x, double y) {
    return (y - centre.y()) * axis.x() - (x - centre.x()) * axis.y();
  }
}
