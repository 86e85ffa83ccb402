package org.wayguard.api.network;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.ItsTime;

/**
 * Where a GeoNetworking router was. A short position vector has no speed and no heading.
 *
 * @param timestamp ITS milliseconds modulo 2³²
 * @param position absent where the numbers on the wire are not a place on earth
 * @param accurate the position accuracy indicator
 * @param speed m/s, negative when reversing
 */
public record PositionVector(
    GeoAddress address,
    long timestamp,
    Optional<Position> position,
    boolean accurate,
    OptionalDouble speed,
    OptionalDouble heading) {

  /** The long position vector of a station that moves like this at {@code time}. */
  public static PositionVector of(GeoAddress address, Instant time, Motion motion) {
    return new PositionVector(
        address,
        ItsTime.millis(time) & 0xffff_ffffL,
        motion.position(),
        motion.position().isPresent(),
        motion.speed(),
        motion.heading());
  }
}
