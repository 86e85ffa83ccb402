package org.wayguard.faultmonitor.baseline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.ZMatrixRMaj;

/** All that is known of the healthy vehicle on one surface. */
public final class Baseline {
  final Norm norm;
  final Reference reference;
  private final int windows;
  private final Map<String, Limits> limits;

  Baseline(int windows, Norm norm, Reference reference, Map<String, Limits> limits) {
    this.windows = windows;
    this.norm = norm;
    this.reference = reference;
    this.limits = Collections.unmodifiableMap(new LinkedHashMap<>(limits));
  }

  /** How many it was learnt from. */
  public int windows() {
    return windows;
  }

  /** By the subset's name. */
  public Map<String, Limits> limits() {
    return limits;
  }

  /** The healthy response at a frequency, inputs by outputs. */
  public ZMatrixRMaj mean(int frequency) {
    return reference.mean().get(frequency).copy();
  }
}
