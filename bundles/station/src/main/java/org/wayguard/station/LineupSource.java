package org.wayguard.station;

import java.util.Optional;

/** Where a pipeline gets its parts, and whom it tells how they do. */
interface LineupSource {
  /** The same instance until something changes; absent while a codec or the daemon is missing. */
  Optional<Lineup> lineup();

  /**
   * Reports that a part threw or hung.
   *
   * @return whether the part has been replaced, so that the message should be judged again
   */
  boolean failed(Part part, String what);

  /** Seconds for which one call into a part may last. */
  double timeBudget(Part part);

  /** Where to note how long the calls into a part take, if anyone wants to know. */
  default Optional<Latencies> latencies(Part part) {
    return Optional.empty();
  }

  /** The same for one signature check, which any thread may make. */
  default Optional<Latencies> checkLatencies(Part daemon) {
    return Optional.empty();
  }
}
