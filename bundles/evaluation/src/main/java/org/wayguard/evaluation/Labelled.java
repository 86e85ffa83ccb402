package org.wayguard.evaluation;

import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.TraceRow;

/**
 * An arrival, with the truth about it.
 *
 * @param lie whether it is a message that is false
 */
record Labelled(Arrival arrival, boolean lie) {
  static Labelled honest(Arrival arrival) {
    return new Labelled(arrival, false);
  }

  /** Absent for the receiver's own state. */
  Optional<Cam> cam() {
    return arrival instanceof TraceRow row ? Optional.of(row.cam()) : Optional.empty();
  }
}
