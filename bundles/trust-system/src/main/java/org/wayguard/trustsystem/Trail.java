package org.wayguard.trustsystem;

import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/** The last few hundred metres of a vehicle's way, which show how the road bends. */
final class Trail {
  /** Metres between points: long enough to give a direction, short enough for a street corner. */
  private static final double SPACING = 5;

  private static final int LENGTH = 50;

  /** Degrees by which a vehicle on the same road may point away from it. */
  private static final double MAX_ANGLE = 45;

  /** Latitude and longitude of each point, newest first. Every ego state walks all trails. */
  private final double[] points = new double[2 * LENGTH];

  private int count;

  void extend(Position position) {
    if (count == 0 || new Position(points[0], points[1]).distanceTo(position) >= SPACING) {
      count = Math.min(LENGTH, count + 1);
      System.arraycopy(points, 0, points, 2, 2 * (count - 1));
      points[0] = position.latitude();
      points[1] = position.longitude();
    }
  }

  void clear() {
    count = 0;
  }

  /**
   * Metres by which the way passes to the left of a follower; absent if it does not reach back so
   * far.
   */
  OptionalDouble leftOf(Pose follower) {
    Position front = follower.front();
    Position probe = front.plus(new Displacement(1, 1));
    Displacement forward = Displacement.along(follower.heading(), 1);
    // Metres ahead for each degree. That is exact enough where it counts: beside the follower.
    double byLatitude = forward.north() / (probe.latitude() - front.latitude());
    double byLongitude = forward.east() / Angles.signed(probe.longitude() - front.longitude());
    double laterAhead = 0;
    for (int at = 0; at < 2 * count; at += 2) {
      double ahead =
          byLatitude * (points[at] - front.latitude())
              + byLongitude * Angles.signed(points[at + 1] - front.longitude());
      if (laterAhead > 0 && ahead <= 0) {
        Displacement later = front.to(new Position(points[at - 2], points[at - 1]));
        Displacement earlier = front.to(new Position(points[at], points[at + 1]));
        double heading =
            new Displacement(later.east() - earlier.east(), later.north() - earlier.north())
                .bearing();
        if (Math.abs(Angles.signed(heading - follower.heading())) <= MAX_ANGLE) {
          return OptionalDouble.of(earlier.left(heading));
        }
      }
      laterAhead = ahead;
    }
    return OptionalDouble.empty();
  }

  void transfer(Tape tape) {
    tape.pass(points);
    count = tape.pass(count);
  }
}
