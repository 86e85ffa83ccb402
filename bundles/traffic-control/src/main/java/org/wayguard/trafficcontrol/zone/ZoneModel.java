package org.wayguard.trafficcontrol.zone;

/** The ways to draw a safety zone. */
public enum ZoneModel {
  /** Holds the whole body along every path that the limits allow until standstill. */
  ENVELOPE,

  /** The shape of the ETAVEP report, for comparison. A vehicle can leave it. */
  PAPER;

  /**
   * Computes a zone, which takes milliseconds; a loop uses a {@link ZoneCache}.
   *
   * @param speed in m/s, negative in reverse
   * @param age seconds since the speed and the position were true
   * @param leader the one vehicle that the zone is for, or {@link Leader#NONE} for any obstacle
   * @throws IllegalArgumentException with the range of a value that is outside it
   */
  public SafetyZone zone(Body body, Limits limits, double speed, double age, Leader leader) {
    return zone(EmergencyStop.from(body, limits, speed, age, leader));
  }

  SafetyZone zone(EmergencyStop stop) {
    return new SafetyZone(
        stop,
        switch (this) {
          case ENVELOPE -> PathEnvelope.of(stop);
          case PAPER -> SteadyArcs.of(stop);
        },
        0);
  }
}
