package org.wayguard.simulator;

import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/**
 * A straight line or an arc, which is the middle of the ego's lane.
 *
 * @param heading at the origin
 * @param curvature 1/m, positive to the left
 * @param passingSide 1 where vehicles pass on the left, −1 where they pass on the right
 */
public record Road(
    Position origin, double heading, double curvature, double laneWidth, int passingSide) {
  /** A road anywhere from Antarctica's edge to the North Cape, with bends that suit a speed. */
  public static Road draw(Dice dice, double speed) {
    Position origin = new Position(dice.between(-65, 71), dice.between(-180, 180));
    // At most 0.7 m/s² sideways, which is a gentle bend at any speed.
    double tightest = Math.max(500, speed * speed / 0.7);
    double curvature = dice.chance(0.5) ? 0 : dice.between(-1, 1) / tightest;
    return new Road(origin, dice.between(0, 360), curvature, dice.between(3, 3.75), dice.sign());
  }

  /** A straight road through the origin, turned clockwise by {@code angle} degrees. */
  public Road crossing(double angle) {
    return new Road(origin, Angles.heading(heading + angle), 0, laneWidth, passingSide);
  }

  /** Metres to the left of the line; lane 1 is the passing lane, and −1 is on the other side. */
  public double lane(int number) {
    return number * passingSide * laneWidth;
  }

  public double headingAt(double along) {
    return Angles.heading(heading - Math.toDegrees(curvature * along));
  }

  /** The way from the origin to a point {@code along} the line and to the {@code left} of it. */
  public Displacement point(double along, double left) {
    double halfTurn = curvature * along / 2;
    double chord = halfTurn == 0 ? along : along * Math.sin(halfTurn) / halfTurn;
    Displacement onLine = Displacement.along(headingAt(along / 2), chord);
    Displacement aside = Displacement.along(headingAt(along) - 90, left);
    return new Displacement(onLine.east() + aside.east(), onLine.north() + aside.north());
  }
}
