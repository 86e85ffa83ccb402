package org.wayguard.api.simulation;

import java.time.Instant;

/**
 * What a station truly did for a while, as the simulator knows it.
 *
 * @param kind one of the constants here, or another word that a scenario documents
 */
public record Episode(long station, String kind, Instant from, Instant to) {
  /** It keeps its lane behind another vehicle. */
  public static final String FOLLOWING = "following";

  /** It passes, or is passed by, a vehicle in the next lane. */
  public static final String FLANKING = "flanking";

  /** It closes in on the vehicle ahead and passes it, from the approach on. */
  public static final String OVERTAKING = "overtaking";

  /** It closes in to overtake, finds the next lane taken and brakes, from the approach on. */
  public static final String BLOCKED = "blocked";

  /** It moves sideways into another lane. */
  public static final String LANE_CHANGE = "lane-change";

  /** It brakes hard. */
  public static final String HARD_BRAKING = "hard-braking";

  /** Its messages are false. */
  public static final String LYING = "lying";

  public boolean covers(Instant time) {
    return !time.isBefore(from) && !time.isAfter(to);
  }
}
