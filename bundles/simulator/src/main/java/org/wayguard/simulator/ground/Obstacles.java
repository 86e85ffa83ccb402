package org.wayguard.simulator.ground;

import java.util.List;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Road;
import org.wayguard.simulator.ground.Actor.Source;

/** Scripts in which something is in the car's way, or comes into it. */
final class Obstacles {
  /** m/s: 30 km/h, about what a reverse gear gives. */
  static final double FASTEST_REVERSE = 8.33;

  private Obstacles() {}

  static Layout pedestrian(Sketch sketch) {
    addPedestrian(sketch, Source.MAST);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }

  /** Someone waits 4 to 7 m aside, then strolls or runs across, just as the car arrives. */
  static void addPedestrian(Sketch sketch, Source source) {
    Dice dice = sketch.dice;
    double speed = dice.between(0.8, 3);
    Pace pace = Sketch.pace(sketch.meeting - dice.between(4, 7) / speed, speed);
    Road path = sketch.road.crossing(dice.sign() * dice.between(60, 120));
    sketch.add(
        Figure.person(dice),
        Route.through(path, dice.between(-0.6, 0.6), sketch.meeting, 1, along -> 0, pace),
        source);
  }

  static Layout stationaryObject(Sketch sketch) {
    addStanding(sketch, Figure.load(sketch.dice), Source.MAST);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 1);
  }

  /** It begins at the origin, anywhere across the car's width. */
  static void addStanding(Sketch sketch, Figure figure, Source source) {
    sketch.add(
        figure,
        Route.standing(sketch.road, figure.length(), sketch.dice.between(-0.9, 0.9)),
        source);
  }

  static Layout reversing(Sketch sketch) {
    sketch.reverse();
    sketch.add(
        Figure.person(sketch.dice),
        Route.standing(sketch.road, 0, sketch.dice.between(-0.9, 0.9)),
        Source.MAST);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 1);
  }

  static Layout crossingTraffic(Sketch sketch) {
    Source source =
        List.of(Source.STATE, Source.TRACKER, Source.MAST).get((int) sketch.dice.between(0, 3));
    addCrossingCar(
        sketch, sketch.addCrossing(), sketch.dice.between(5, GroundScenario.TOP_SPEED), source);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }

  /** A car that never yields, and lies across the lane as the supervised car arrives. */
  static void addCrossingCar(Sketch sketch, Road crossing, double speed, Source source) {
    Figure car = Figure.car(sketch.dice);
    // Its near side is half a width short of the origin.
    double arrival = sketch.meeting - car.width() / 2 / sketch.speed;
    double past = sketch.dice.between(0.5, car.length() - 0.5);
    sketch.add(
        car, Route.through(crossing, past, arrival, 1, along -> 0, Sketch.pace(0, speed)), source);
  }
}
