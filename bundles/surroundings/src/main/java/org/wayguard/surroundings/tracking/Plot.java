package org.wayguard.surroundings.tracking;

import java.util.OptionalDouble;
import org.wayguard.api.geo.Displacement;
import org.wayguard.surroundings.sensor.Detection;

/**
 * A detection on the ground, with the sensor's own motion taken out.
 *
 * @param centre from the sensor
 * @param sight the unit vector from the sensor to it
 * @param radialSpeed over the ground, along {@code sight}
 */
record Plot(
    Displacement centre, Displacement sight, Spread spread, OptionalDouble radialSpeed, Body body) {
  /** Metres; no sensor is believed more than this, which also keeps every covariance regular. */
  private static final double FINEST = 0.05;

  static Plot of(Detection detection, Pose pose) {
    Displacement centre = pose.toGround(detection.centre());
    Displacement sight = Steps.unit(centre);
    return new Plot(
        centre,
        sight,
        Spread.of(
            sight,
            Math.max(FINEST, detection.rangeError()),
            Math.max(FINEST, detection.crossError())),
        detection.radialSpeed().stream()
            .map(speed -> speed + Steps.dot(pose.velocity(), sight))
            .findAny(),
        new Body(
            detection.outline().stream().map(pose::toGround).toList(),
            detection.radius(),
            detection.kind()));
  }
}
