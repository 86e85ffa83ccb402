package org.wayguard.trustsystem;

import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;

/**
 * Where one vehicle is as another sees it, along the road.
 *
 * @param ahead metres from front to front, negative behind
 * @param left metres to the left of the observer's way
 * @param leastAside the smallest distance from that way that any of the estimates allows
 * @param offAxis metres to the left of the observer's axis, as a radar would see it
 * @param bend degrees between their headings
 * @param sameWay whether both drive along the road in one direction
 */
record Offset(
    double ahead, double left, double leastAside, double offAxis, double bend, boolean sameWay) {
  /** Degrees of bend up to which the road counts as straight. */
  private static final double STRAIGHT = 3;

  private static final double MAX_BEND = 60;

  /**
   * Metres from which two degrees of error in heading are half a lane, so that the trail is the
   * better guide.
   */
  private static final double FAR = 50;

  /**
   * On an even bend the chord between two vehicles has the mean of their headings. Where the road
   * bends, the way that the one in front has come is the better guide, but it lags a lane change.
   */
  static Offset of(Pose observer, Trail own, Pose other, Trail theirs) {
    Displacement step = observer.front().to(other.front());
    double bend = Angles.signed(other.heading() - observer.heading());
    double chord = observer.heading() + (Math.abs(bend) <= 2 * MAX_BEND ? bend / 2 : 0);
    double sign = step.ahead(chord) >= 0 ? 1 : -1;
    OptionalDouble passed = sign > 0 ? theirs.leftOf(observer) : own.leftOf(other);
    double byChord = step.left(chord);
    double byTrail = passed.isPresent() ? sign * passed.getAsDouble() : byChord;
    double left = Math.abs(bend) > STRAIGHT || step.length() > FAR ? byTrail : byChord;
    // Alongside, most of the distance is across the road.
    double ahead = sign * Math.sqrt(Math.max(0, step.length() * step.length() - byChord * byChord));
    return new Offset(
        ahead,
        left,
        Math.min(Math.abs(byChord), Math.abs(byTrail)),
        step.left(observer.heading()),
        bend,
        Math.abs(bend) <= MAX_BEND || passed.isPresent());
  }

  boolean straight() {
    return Math.abs(bend) <= STRAIGHT;
  }
}
