package org.wayguard.api.ground;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A vehicle's mechanical condition over one window.
 *
 * @param reason why the status is {@code UNKNOWN}, or {@code MAJOR} without a T-statistic
 * @param t the T-statistic of {@code all} sensors and of each subset, in order; empty if unknown
 * @param sensor the one that deviates most
 */
public record Health(
    Instant time,
    Status status,
    Optional<String> reason,
    Map<String, Double> t,
    Optional<String> sensor) {
  /** {@code MINOR}: check at the next inspection. {@code MAJOR}: brake now. */
  public enum Status {
    OK,
    MINOR,
    MAJOR,
    UNKNOWN
  }

  public Health {
    t = Collections.unmodifiableMap(new LinkedHashMap<>(t));
  }
}
