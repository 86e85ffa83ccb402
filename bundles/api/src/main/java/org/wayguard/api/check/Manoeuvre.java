package org.wayguard.api.check;

import java.util.Map;

/**
 * A dynamic manoeuvre that a sender is recognised to be in.
 *
 * @param heading the direction of the lane in which it began
 * @param measures the figures behind the recognition, for the row
 */
public record Manoeuvre(Kind kind, double heading, Map<String, Double> measures) {
  /** What the vehicle does. */
  public enum Kind {
    LANE_CHANGE,
    HARD_BRAKING
  }

  public Manoeuvre {
    measures = Map.copyOf(measures);
  }
}
