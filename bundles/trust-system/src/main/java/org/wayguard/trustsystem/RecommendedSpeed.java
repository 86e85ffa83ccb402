package org.wayguard.trustsystem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Area;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.message.Denm;
import org.wayguard.api.vehicle.EgoState;

/** The speed that the limit, the road and the weather allow. */
final class RecommendedSpeed {
  /** The share of the limit in rain, as 110 is of 130 km/h. */
  private static final double WET = 0.85;

  /** A quarter of the grip needs half the speed for the same braking distance. */
  private static final double SLIPPERY = 0.5;

  /**
   * The shares by the cause codes of TS 102 894-2: adhesion, extreme weather, visibility,
   * precipitation.
   */
  private static final Map<Integer, Double> BY_CAUSE =
      Map.of(6, SLIPPERY, 17, SLIPPERY, 18, SLIPPERY, 19, WET);

  /** Metres within which a reported weather is ours. */
  private static final double NEARBY = 500;

  /** Multiples of the recommendation: within a speedometer's error, and reckless. */
  private static final double KEPT = 1.05;

  private static final double RECKLESS = 1.5;

  private RecommendedSpeed() {}

  /**
   * In m/s. Only DENMs that may be acted on count, so that nobody can talk another's trust down.
   */
  static double at(EgoState ego, Optional<LocalMap> map, TrustSettings settings) {
    double share =
        switch (settings.road()) {
          case "wet" -> WET;
          case "slippery" -> SLIPPERY;
          default -> 1;
        };
    if (map.isPresent() && ego.motion().position().isPresent()) {
      for (MapEntry<Denm> event :
          map.get()
              .actionable(ego.time())
              .events(Area.circle(ego.motion().position().get(), NEARBY))) {
        share =
            Math.min(
                share,
                event
                    .message()
                    .cause()
                    .map(cause -> BY_CAUSE.getOrDefault(cause.code(), 1.0))
                    .orElse(1.0));
      }
    }
    return share * settings.speedLimit();
  }

  static OptionalDouble trust(OptionalDouble speed, double recommended) {
    return speed.isEmpty()
        ? speed
        : OptionalDouble.of(Scale.between(speed.getAsDouble() / recommended, KEPT, RECKLESS));
  }
}
