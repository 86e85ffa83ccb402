package org.wayguard.api.ground;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The fault monitor's instance. Any thread may call it. */
@ProviderType
public interface FaultMonitor {
  /**
   * Whether a model and an input are configured. A monitor that watches and falls silent is a
   * fault.
   */
  boolean watching();

  /** The latest status, which is renewed once a second while it is {@link #watching}. */
  Optional<Health> health();

  /** The T-statistics above which {@code all} and each subset count as {@code status}. */
  Map<String, Double> thresholds(Health.Status status);
}
