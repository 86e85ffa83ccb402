package org.wayguard.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/** Finds where the predicted paths of two vehicles cross, and whether both get there together. */
final class Crossing {
  /** Degrees; paths at less than this are parallel, merging or oncoming. */
  private static final double MIN_ANGLE = 30;

  /** Seconds for each straight piece of a path. */
  private static final double STEP = 0.5;

  /** Metres: the width of the vehicle whose path is to be cleared. */
  private static final double WIDTH = 2;

  /** A point of a path, and when the vehicle's front is there. */
  private record Point(double time, double east, double north, double speed, double heading) {}

  private Crossing() {}

  /**
   * Seconds until the later of the two reaches the crossing, if that is soon and the other has not
   * cleared it.
   */
  static OptionalDouble timeToCollision(Mover ego, Mover other, WarningSettings settings) {
    double horizon = settings.timeToCollision();
    double reach =
        (ego.speed() + other.speed()) * horizon
            + other.length()
            + (Math.max(0, ego.acceleration()) + Math.max(0, other.acceleration()))
                * horizon
                * horizon
                / 2;
    if (other.speed() < Mover.MIN_SPEED
        || Math.max(ego.speed(), other.speed()) < settings.crossingSpeed()
        || !across(ego.heading(), other.heading())
        || ego.heightFrom(other.altitude()) > settings.levelGap()
        || ego.front().distanceTo(other.front()) > reach) {
      return OptionalDouble.empty();
    }
    List<Point> ours = path(ego, ego.front(), horizon);
    List<Point> theirs = path(other, ego.front(), horizon);
    // Our own body is left out: once our front is across, a warning can only do harm.
    for (int i = 2; i < ours.size(); i++) {
      for (int j = 1; j < theirs.size(); j++) {
        Optional<Point> us =
            meeting(ours.get(i - 1), ours.get(i), theirs.get(j - 1), theirs.get(j));
        Optional<Point> them =
            meeting(theirs.get(j - 1), theirs.get(j), ours.get(i - 1), ours.get(i));
        if (us.isPresent()
            && them.isPresent()
            && across(us.get().heading(), them.get().heading())) {
          double later = Math.max(us.get().time(), them.get().time());
          double clear = Math.min(cleared(us.get(), ego), cleared(them.get(), other));
          return later <= clear + settings.safeGap()
              ? OptionalDouble.of(later)
              : OptionalDouble.empty();
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static boolean across(double heading, double other) {
    double angle = Math.abs(Angles.signed(heading - other));
    return angle >= MIN_ANGLE && angle <= 180 - MIN_ANGLE;
  }

  private static double cleared(Point crossing, Mover vehicle) {
    return crossing.time() + (vehicle.length() + WIDTH) / crossing.speed();
  }

  /** The vehicle's rear, and then its front from now to the horizon. */
  private static List<Point> path(Mover vehicle, Position origin, double horizon) {
    List<Point> path = new ArrayList<>();
    Displacement rear =
        origin.to(vehicle.front().plus(Displacement.along(vehicle.heading(), -vehicle.length())));
    path.add(
        new Point(
            -vehicle.length() / vehicle.speed(),
            rear.east(),
            rear.north(),
            vehicle.speed(),
            vehicle.heading()));
    for (int i = 0; (i - 1) * STEP < horizon; i++) {
      double time = Math.min(i * STEP, horizon);
      Mover then = vehicle.after(time);
      Displacement place = origin.to(then.front());
      path.add(new Point(time, place.east(), place.north(), then.speed(), then.heading()));
    }
    return path;
  }

  /** Where the piece from {@code a} to {@code b} meets the line through the other two. */
  private static Optional<Point> meeting(Point a, Point b, Point from, Point to) {
    double sideOfA = side(a, from, to);
    double sideOfB = side(b, from, to);
    if (sideOfA * sideOfB > 0 || sideOfA == sideOfB) {
      return Optional.empty();
    }
    double share = sideOfA / (sideOfA - sideOfB);
    return Optional.of(
        new Point(
            a.time() + share * (b.time() - a.time()),
            a.east() + share * (b.east() - a.east()),
            a.north() + share * (b.north() - a.north()),
            a.speed() + share * (b.speed() - a.speed()),
            a.heading() + share * Angles.signed(b.heading() - a.heading())));
  }

  private static double side(Point point, Point from, Point to) {
    return (to.east() - from.east()) * (point.north() - from.north())
        - (to.north() - from.north()) * (point.east() - from.east());
  }
}
