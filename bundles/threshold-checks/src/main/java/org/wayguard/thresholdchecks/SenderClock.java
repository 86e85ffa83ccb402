package org.wayguard.thresholdchecks;

import java.util.Optional;

/**
 * What is known of a sender's clock.
 *
 * @param accepted the offset of its timely messages
 * @param rival the offset of the untimely ones since then, which a clock that stepped would show
 */
record SenderClock(Optional<Offset> accepted, Optional<Offset> rival) {
  static final SenderClock UNKNOWN = new SenderClock(Optional.empty(), Optional.empty());

  static SenderClock accepting(Offset offset) {
    return new SenderClock(Optional.of(offset), Optional.empty());
  }
}
