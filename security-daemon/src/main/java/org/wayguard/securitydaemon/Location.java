package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;

/** Latitude and longitude on the wire, in tenths of a microdegree. */
final class Location {
  private static final double PER_DEGREE = 1e7;
  private static final long HALF_TURN = 1_800_000_000;

  /** 0 m in decimetres above −409.6 m. The field has no value for "unknown". */
  private static final int ON_THE_ELLIPSOID = 4096;

  private Location() {}

  /** A {@code TwoDLocation}; absent where it says "unknown" or lies out of range. */
  static Optional<Position> read(CoerReader in, String field) throws MalformedException {
    double latitude = (int) in.unsigned(4, field) / PER_DEGREE;
    double longitude = (int) in.unsigned(4, field) / PER_DEGREE;
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
        ? Optional.of(new Position(latitude, longitude))
        : Optional.empty();
  }

  /** A {@code ThreeDLocation}, without its elevation. */
  static Optional<Position> readThreeD(CoerReader in, String field) throws MalformedException {
    Optional<Position> position = read(in, field);
    in.skip(2, field);
    return position;
  }

  static Bytes encodeThreeD(Position position) {
    long longitude = Math.round(position.longitude() * PER_DEGREE);
    return new CoerWriter()
        .fixed(4, Math.round(position.latitude() * PER_DEGREE))
        .fixed(4, longitude == -HALF_TURN ? HALF_TURN : longitude)
        .fixed(2, ON_THE_ELLIPSOID)
        .toBytes();
  }
}
