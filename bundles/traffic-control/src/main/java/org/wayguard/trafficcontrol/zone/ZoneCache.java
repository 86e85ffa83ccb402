package org.wayguard.trafficcontrol.zone;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Zones by steps of speed, age and a leader's braking distance, for the use of one thread. Vehicles
 * with the same body and limits share them. When it is full, the zone unused for longest goes.
 *
 * <p>Rounding the speed up would not be safe, since a slower vehicle turns tighter. A cached zone
 * therefore covers its step's whole interval of speeds. The age is rounded up, and the leader's
 * distance down.
 */
public final class ZoneCache {
  /** In m/s. It lengthens a car's zone by at most 1.8 m of 45 at 80 km/h. */
  private static final double SPEED_STEP = 0.5;

  /** In seconds. It lengthens that zone by at most 1.7 m. */
  private static final double AGE_STEP = 0.05;

  /** In metres. */
  private static final double LEADER_STEP = 2;

  private final ZoneModel model;
  private final int capacity;
  private final Map<EmergencyStop, SafetyZone> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

  /** A cache of at most {@code capacity} zones. */
  public ZoneCache(ZoneModel model, int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException("capacity must be 1 or more, not " + capacity);
    }
    this.model = model;
    this.capacity = capacity;
  }

  /** As {@link ZoneModel#zone(Body, Limits, double, double, Leader)}, but a little larger. */
  public SafetyZone zone(Body body, Limits limits, double speed, double age, Leader leader) {
    EmergencyStop exact = EmergencyStop.from(body, limits, speed, age, leader);
    double slowest = Math.floor(exact.slowest() / SPEED_STEP) * SPEED_STEP;
    EmergencyStop rounded =
        new EmergencyStop(
            body,
            limits,
            exact.reversing(),
            slowest,
            slowest + SPEED_STEP,
            Math.ceil(age / AGE_STEP) * AGE_STEP,
            Math.floor(exact.leaderDistance() / LEADER_STEP) * LEADER_STEP);
    SafetyZone zone = byLastUse.computeIfAbsent(rounded, model::zone);
    if (byLastUse.size() > capacity) {
      byLastUse.remove(byLastUse.keySet().iterator().next());
    }
    return zone;
  }
}
