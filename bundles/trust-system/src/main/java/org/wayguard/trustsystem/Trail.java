package org.wayguard.trustsystem;

import java.util.ArrayDeque;
import java.util.Deque;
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

  /** Newest first. */
  private final Deque<Position> points = new ArrayDeque<>();

  void extend(Position position) {
    if (points.isEmpty() || points.getFirst().distanceTo(position) >= SPACING) {
      points.addFirst(position);
      if (points.size() > LENGTH) {
        points.removeLast();
      }
    }
  }

  void clear() {
    points.clear();
  }

  /**
   * Metres by which the way passes to the left of a follower; absent if it does not reach back so
   * far.
   */
  OptionalDouble leftOf(Pose follower) {
    Displacement forward = Displacement.along(follower.heading(), 1);
    Displacement later = null;
    for (Position point : points) {
      Displacement earlier = follower.front().to(point);
      if (later != null && ahead(later, forward) > 0 && ahead(earlier, forward) <= 0) {
        double heading =
            new Displacement(later.east() - earlier.east(), later.north() - earlier.north())
                .bearing();
        if (Math.abs(Angles.signed(heading - follower.heading())) <= MAX_ANGLE) {
          return OptionalDouble.of(earlier.left(heading));
        }
      }
      later = earlier;
    }
    return OptionalDouble.empty();
  }

  /** As {@link Displacement#ahead}, without a sine and a cosine for each point. */
  private static double ahead(Displacement step, Displacement forward) {
    return step.east() * forward.east() + step.north() * forward.north();
  }

  void transfer(Tape tape) {
    tape.pass(points);
  }
}
