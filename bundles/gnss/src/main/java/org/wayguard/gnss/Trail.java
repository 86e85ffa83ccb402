package org.wayguard.gnss;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;

/**
 * Gives speed and course from successive positions, to fixes that have neither, as with GGA alone.
 */
final class Trail {
  /** Seconds. A shorter baseline magnifies the noise, and a longer one lags in a bend. */
  private static final double BASELINE = 0.25;

  private static final double MAX_GAP = 3;
  private static final int MAX_POINTS = 64;

  private record Point(Duration timeOfDay, Position position) {}

  /** Newest first. */
  private final Deque<Point> points = new ArrayDeque<>();

  Motion complete(Motion motion, Duration timeOfDay) {
    Position here = motion.position().orElseThrow();
    points.removeIf(
        point -> {
          double age = TimeOfDay.between(point.timeOfDay(), timeOfDay);
          return age <= 0 || age > MAX_GAP;
        });
    if (points.size() == MAX_POINTS) {
      points.removeLast();
    }
    points.addFirst(new Point(timeOfDay, here));
    for (Point point : points) {
      double seconds = TimeOfDay.between(point.timeOfDay(), timeOfDay);
      if (motion.speed().isEmpty() && seconds >= BASELINE) {
        Displacement step = point.position().to(here);
        return motion.withSpeed(step.length() / seconds).withHeading(step.bearing());
      }
    }
    return motion;
  }
}
