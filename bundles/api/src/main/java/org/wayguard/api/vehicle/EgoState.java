package org.wayguard.api.vehicle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Motion;

/**
 * The receiver's own state.
 *
 * @param time when the position held
 * @param radar what the front radar tracks; absent without a radar, empty when it sees nothing
 */
public record EgoState(
    Instant time,
    Motion motion,
    OptionalDouble hdop,
    OptionalDouble vdop,
    Optional<List<RadarTrack>> radar)
    implements Arrival {

  public EgoState {
    radar = radar.map(List::copyOf);
  }

  /** A state without dilutions of precision and without a radar. */
  public static EgoState of(Instant time, Motion motion) {
    return new EgoState(
        time, motion, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
  }
}
