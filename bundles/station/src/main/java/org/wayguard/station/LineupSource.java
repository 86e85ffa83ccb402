package org.wayguard.station;

import java.util.Optional;

/** Where a pipeline gets its parts, and whom it tells when one of them fails. */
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
}
