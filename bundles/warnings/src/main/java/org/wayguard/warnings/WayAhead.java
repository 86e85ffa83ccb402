package org.wayguard.warnings;

import java.util.List;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.PathPoint;

/** Tells whether a place lies ahead on our way, without a road map. */
final class WayAhead {
  /** Metres that count as ahead however slowly we drive. */
  private static final double MIN_REACH = 30;

  /** Degrees by which the road may turn between us and a vehicle on it. */
  private static final double MAX_BEND = 45;

  /** Metres of corridor for each metre ahead: half a degree of error in heading. */
  private static final double WIDENING = 0.009;

  /** Metres by which a motorway may climb in a metre. */
  private static final double SLOPE = 0.06;

  private WayAhead() {}

  /**
   * Whether we are driving up to a vehicle or an event, in its direction.
   *
   * @param path the way by which it came, newest first
   */
  static boolean holds(Mover ego, Motion other, List<PathPoint> path, WarningSettings settings) {
    if (other.position().isEmpty()) {
      return false;
    }
    Displacement step = ego.front().to(other.position().get());
    if (step.ahead(ego.heading()) <= 0
        || step.length() > Math.max(MIN_REACH, ego.speed() * settings.lookAhead())
        || ego.heightFrom(other.altitude()) > settings.levelGap() + SLOPE * step.length()) {
      return false;
    } else if (follows(ego, step, path, settings.corridor())) {
      return true;
    }
    double heading =
        other
            .heading()
            .orElseGet(
                () ->
                    path.isEmpty()
                        ? ego.heading()
                        : path.get(0).position().to(other.position().get()).bearing());
    double bend = Angles.signed(heading - ego.heading());
    // On an even bend the chord between two vehicles has the mean of their headings; a bend that
    // starts later leaves it nearer to ours.
    double straight = step.left(ego.heading());
    double curved = step.left(ego.heading() + bend / 2);
    double aside = straight * curved <= 0 ? 0 : Math.min(Math.abs(straight), Math.abs(curved));
    return Math.abs(bend) <= MAX_BEND && aside <= settings.corridor() + WIDENING * step.length();
  }

  /** Whether the other has passed the place where we are, in our direction. */
  private static boolean follows(
      Mover ego, Displacement other, List<PathPoint> path, double corridor) {
    Displacement later = other;
    for (PathPoint point : path) {
      Displacement earlier = ego.front().to(point.position());
      double heading =
          new Displacement(later.east() - earlier.east(), later.north() - earlier.north())
              .bearing();
      if (earlier.ahead(heading) <= 0
          && later.ahead(heading) > 0
          && Math.abs(earlier.left(heading)) <= corridor
          && Math.abs(Angles.signed(heading - ego.heading())) <= MAX_BEND) {
        return true;
      }
      later = earlier;
    }
    return false;
  }
}
