package org.wayguard.api.vehicle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the vehicle's own bus says. A signal that is not mapped, or has gone stale, is absent.
 *
 * @param speed m/s, negative when reversing
 * @param acceleration m/s² along the vehicle
 * @param yawRate degrees a second, positive to the left
 * @param radar as in {@link EgoState}
 */
public record VehicleSignals(
    OptionalDouble speed,
    OptionalDouble acceleration,
    OptionalDouble yawRate,
    Optional<List<RadarTrack>> radar) {

  public static final VehicleSignals NONE =
      new VehicleSignals(
          OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());

  public VehicleSignals {
    radar = radar.map(List::copyOf);
  }
}
