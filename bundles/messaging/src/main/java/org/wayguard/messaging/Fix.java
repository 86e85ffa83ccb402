package org.wayguard.messaging;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.vehicle.EgoState;

/** An ego state that has a position. */
record Fix(Instant time, Position position, Motion motion) {
  /** m/s below which a receiver's position only wanders. */
  private static final double STANDSTILL = 0.3;

  static Optional<Fix> of(EgoState ego) {
    return ego.motion().position().map(position -> new Fix(ego.time(), position, ego.motion()));
  }

  boolean standing() {
    return motion.speed().isPresent() && motion.speed().getAsDouble() < STANDSTILL;
  }
}
