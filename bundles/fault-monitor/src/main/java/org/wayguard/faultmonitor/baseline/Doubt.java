package org.wayguard.faultmonitor.baseline;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.ground.Health;
import org.wayguard.tables.Values;

/**
 * Why nothing can be said of the vehicle.
 *
 * @param sensor the one at fault, if it is one
 */
public record Doubt(Cause cause, Optional<String> sensor) {
  /** The reason codes. */
  public enum Cause {
    STANDSTILL,
    LOW_EXCITATION,
    UNKNOWN_SURFACE,
    UNKNOWN_EXCITATION,
    DEAD_SENSOR,
    STUCK_SENSOR,
    CLIPPING_SENSOR,
    MISSING_SAMPLES,
    FILLING,
    NO_DATA,
    BAD_DATA,
    NO_MODEL
  }

  public static Doubt of(Cause cause) {
    return new Doubt(cause, Optional.empty());
  }

  public Health at(Instant time) {
    return new Health(
        time, Health.Status.UNKNOWN, Optional.of(Values.code(cause)), Map.of(), sensor);
  }

  String words() {
    return Values.code(cause) + sensor.map(name -> " " + name).orElse("");
  }
}
