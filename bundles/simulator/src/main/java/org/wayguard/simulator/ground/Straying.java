package org.wayguard.simulator.ground;

import org.wayguard.simulator.Road;
import org.wayguard.simulator.ground.Actor.Source;

/** Scripts in which the driver steers wrong, towards something that only the map warns of. */
final class Straying {
  /** Metres from the road's edge to the guard rail. */
  private static final double RUN_OFF = 3;

  /** Metres of the run-off that the steepest drift uses up at the least. */
  private static final double DEEPEST = 2.5;

  /** The steepest drift at any speed, in metres for each metre: 19°. */
  private static final double STEEPEST = 0.35;

  private static final Figure RAIL = new Figure("rail", 10, 0.2, 0.75);

  private Straying() {}

  /** The car drifts off the outer lane, at half to all of the angle that the run-off allows. */
  static Layout leavingLane(Sketch sketch) {
    Road road = sketch.road;
    int outwards = -road.passingSide();
    double slope =
        Math.min(STEEPEST, DEEPEST / Sketch.stoppingDistance(sketch.speed))
            * sketch.dice.between(0.5, 1);
    double bend = Math.max(6, 2 * sketch.speed);
    sketch.steer(
        along -> {
          double bent = Math.max(0, Math.min(bend, along));
          return road.lane(-1) + outwards * slope * bent * (along - bent / 2) / bend;
        });
    double aside = road.laneWidth() / 2 + RUN_OFF + RAIL.width() / 2;
    double reach = bend / 2 + aside / slope;
    for (double along = RAIL.length(); along < reach + 2 * RAIL.length(); along += RAIL.length()) {
      sketch.add(RAIL, Route.standing(road, along, road.lane(-1) + outwards * aside), Source.NONE);
    }
    return sketch.dangerous(sketch.meeting, sketch.meeting + reach / sketch.speed);
  }

  /** The car changes to the oncoming lane, where one waits that nothing reports. */
  static Layout wrongWay(Sketch sketch) {
    double metres = Math.max(15, sketch.speed * sketch.dice.between(3, 4.5));
    sketch.steer(Route.shift(0, sketch.road.lane(1), 0, metres));
    double waiting = metres + Sketch.stoppingDistance(sketch.speed) / 2;
    sketch.add(
        Figure.car(sketch.dice),
        new Route(sketch.road, waiting, -1, sketch.inLane(1), Pace.STANDING),
        Source.NONE);
    return sketch.dangerous(sketch.meeting, sketch.meeting + waiting / sketch.speed + 1);
  }
}
