package org.wayguard.trafficfiles;

import java.time.Instant;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;

/** Lays a simulator's flat x and y, in metres east and north, on the earth. */
final class SimulatedPlane {
  /** On the equator, where the plane is least distorted, and nowhere near real traffic. */
  private static final Position ORIGIN = new Position(0, 0);

  /** Metres; beyond a continent, a coordinate is no map's. */
  private static final double EXTENT = 8e6;

  private static final double METRES_PER_DEGREE_NORTH =
      ORIGIN.distanceTo(new Position(0.01, 0)) * 100;
  private static final double METRES_PER_DEGREE_EAST =
      ORIGIN.distanceTo(new Position(0, 0.01)) * 100;

  /** Seconds; the year 2286. */
  private static final double LATEST = 1e10;

  private SimulatedPlane() {}

  static Position position(String layer, double x, double y) throws MalformedException {
    if (!(Math.abs(x) < EXTENT && Math.abs(y) < EXTENT)) {
      throw new MalformedException(layer, "position", x + ", " + y + " is not on a map");
    }
    return new Position(y / METRES_PER_DEGREE_NORTH, x / METRES_PER_DEGREE_EAST);
  }

  /** A simulator's seconds count from 1970. */
  static Instant time(String layer, double seconds) throws MalformedException {
    if (!(Math.abs(seconds) < LATEST)) {
      throw new MalformedException(layer, "time", seconds + " is no time in seconds");
    }
    return Seconds.toInstant(seconds);
  }
}
