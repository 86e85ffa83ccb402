package org.wayguard.api.vehicle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Motion;

/**
 * The receiver's own state.
 *
 * @param time when the position held
 * @param radar what the front radar tracks; absent without a radar, empty when it sees nothing
 * @param station the id by which others name the receiver, as a partner in an iCLCM; absent where
 *     it is not known
 */
public record EgoState(
    Instant time,
    Motion motion,
    OptionalDouble hdop,
    OptionalDouble vdop,
    Optional<List<RadarTrack>> radar,
    OptionalLong station)
    implements Arrival {

  public EgoState {
    radar = radar.map(List::copyOf);
  }

  /** A state without a station id. */
  public EgoState(
      Instant time,
      Motion motion,
      OptionalDouble hdop,
      OptionalDouble vdop,
      Optional<List<RadarTrack>> radar) {
    this(time, motion, hdop, vdop, radar, OptionalLong.empty());
  }

  /** A state without dilutions of precision and without a radar. */
  public static EgoState of(Instant time, Motion motion) {
    return new EgoState(
        time, motion, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
  }

  public EgoState withStation(long value) {
    return new EgoState(time, motion, hdop, vdop, radar, OptionalLong.of(value));
  }
}
