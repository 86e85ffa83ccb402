package org.wayguard.trafficcontrol.supervision;

import java.time.Instant;
import java.util.List;
import org.wayguard.api.ground.Health;
import org.wayguard.api.time.Seconds;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.VehicleState;

/**
 * A message that has been read.
 *
 * @param time when it was true, by its sender's clock
 * @param content a {@link VehicleState}, a {@link Health}, a {@link SensorReport} or a {@link
 *     MapEntry}
 * @param obstacles none for a state, whose outline depends on the settings
 */
record Report(
    Source source,
    String id,
    Instant time,
    Arrival arrival,
    Object content,
    List<Obstacle> obstacles) {

  enum Source {
    VEHICLE,
    HEALTH,
    TRACKER,
    SENSOR,
    CAM
  }

  /** Seconds that it took to arrive; negative if it is dated ahead. */
  double transit() {
    return Seconds.between(time, arrival.time());
  }

  /** The monotonic time at which it was true, which is no later than its arrival. */
  long born() {
    return arrival.nanos() - Math.round(Math.max(0, transit()) * 1e9);
  }

  /** Seconds since it arrived. */
  double silence(long now) {
    return Math.max(0, now - arrival.nanos()) / 1e9;
  }

  /** Seconds since it was true, counted no further than {@code timeout} after its arrival. */
  double age(long now, double timeout) {
    return Math.max(0, transit()) + Math.min(silence(now), timeout);
  }
}
