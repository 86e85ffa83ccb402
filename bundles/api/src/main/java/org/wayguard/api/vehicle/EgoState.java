package org.wayguard.api.vehicle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
 * @param lane the number of its lane, counted as in the others' CAMs; absent where it is not known
 */
public record EgoState(
    Instant time,
    Motion motion,
    OptionalDouble hdop,
    OptionalDouble vdop,
    Optional<List<RadarTrack>> radar,
    OptionalLong station,
    OptionalInt lane)
    implements Arrival {

  public EgoState {
    radar = radar.map(List::copyOf);
  }

  /** A state without a station id and a lane. */
  public EgoState(
      Instant time,
      Motion motion,
      OptionalDouble hdop,
      OptionalDouble vdop,
      Optional<List<RadarTrack>> radar) {
    this(time, motion, hdop, vdop, radar, OptionalLong.empty(), OptionalInt.empty());
  }

  /** A state without dilutions of precision and without a radar. */
  public static EgoState of(Instant time, Motion motion) {
    return new EgoState(
        time, motion, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
  }

  public EgoState withStation(long value) {
    return new EgoState(time, motion, hdop, vdop, radar, OptionalLong.of(value), lane);
  }

  public EgoState withLane(OptionalInt value) {
    return new EgoState(time, motion, hdop, vdop, radar, station, value);
  }
}
