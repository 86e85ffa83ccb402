package org.wayguard.surroundings.tracking;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.geo.Displacement;

/**
 * A radar has several tracks on one vehicle, and only one of them can be joined with a lidar's. Its
 * angles are coarse, so the others would stray into the next lane. They stay objects of their own,
 * and are put in line with the outline.
 */
final class Parts {
  /** m/s; nobody keeps pace with a faster vehicle on foot. */
  private static final double RUNNING = 6;

  /** Metres from an outline to a part: a car's length, since only its face may be in view. */
  private static final double LENGTH = 5;

  /** Metres; no vehicle is narrower, unless it has two wheels. */
  private static final double NARROWEST = 1.2;

  private Parts() {}

  /** The track as a part of the nearest vehicle that it fits, or else as it is. */
  static Placed seated(Placed part, List<Placed> others) {
    // A class names a whole object, and an outline without a radius was measured finely.
    if (part.track().body().kind().isPresent() || part.track().body().radius() == 0) {
      return part;
    }
    return others.stream()
        .filter(whole -> apart(part, whole) <= LENGTH + whole.reach() && movesAs(part, whole))
        .sorted(Comparator.comparingDouble(whole -> apart(part, whole)))
        .flatMap(whole -> seated(part, whole).stream())
        .findFirst()
        .orElse(part);
  }

  /** It is moved only sideways, and no farther than its errors allow. */
  private static Optional<Placed> seated(Placed part, Placed whole) {
    Kalman filter = whole.track().filter();
    Displacement ahead = Steps.unit(filter.get(Kalman.VELOCITY));
    Displacement left = new Displacement(-ahead.north(), ahead.east());
    DoubleSummaryStatistics sides = whole.span(left);
    DoubleSummaryStatistics own = part.span(left);
    double shift =
        Math.max(0, sides.getMin() - own.getMin()) - Math.max(0, own.getMax() - sides.getMax());
    double allowed =
        part.track().body().radius()
            + 3 * Math.sqrt(part.track().filter().spread(Kalman.POSITION).along(left));
    double along = Steps.dot(part.centre(), ahead);
    DoubleSummaryStatistics ends = whole.span(ahead);
    if (sides.getMax() - sides.getMin() < NARROWEST
        || own.getMax() - own.getMin() >= NARROWEST
        || Math.abs(shift) > allowed
        || Math.max(ends.getMin() - along, along - ends.getMax()) > LENGTH) {
      return Optional.empty();
    }
    Displacement step = new Displacement(shift * left.east(), shift * left.north());
    return Optional.of(
        new Placed(part.track().movingWith(filter), Steps.plus(part.centre(), step), part.reach()));
  }

  private static boolean movesAs(Placed part, Placed whole) {
    Kalman own = part.track().filter();
    Kalman other = whole.track().filter();
    return own.get(Kalman.VELOCITY).length() > RUNNING
        && other.get(Kalman.VELOCITY).length() > RUNNING
        && own.speedSurprise(other) <= Tracker.GATE;
  }

  private static double apart(Placed one, Placed other) {
    return Steps.minus(one.centre(), other.centre()).length();
  }
}
