package org.wayguard.simulator.ground;

import java.util.function.DoubleFunction;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.ground.Actor.Source;

/** Scripts with other cars on the same road. */
final class Traffic {
  /** Metres between a leader and the car while both stand. */
  private static final double STANDING_GAP = 5;

  /** The share of a lane change after which a car's front corner is over the line. */
  private static final double OVER_THE_LINE = 0.35;

  private Traffic() {}

  static Layout brakingLeader(Sketch sketch) {
    double rate = sketch.dice.between(6, 10);
    addLeader(
        sketch,
        early -> Sketch.pace(Sketch.START - early, sketch.speed).changing(sketch.meeting, 0, rate));
    return sketch.dangerous(sketch.meeting, sketch.meeting + 6);
  }

  /** Both slow down by a third and speed up again. */
  static Layout steadyLeader(Sketch sketch) {
    double slowing = sketch.cruising() + 3;
    double seconds = sketch.speed / 3 / 2;
    DoubleFunction<Pace> pace =
        early ->
            Sketch.pace(Sketch.START - early, sketch.speed)
                .changing(slowing - early, sketch.speed * 2 / 3, 2)
                .changing(slowing + seconds + 1 - early, sketch.speed, 2);
    addLeader(sketch, pace);
    sketch.keep(pace.apply(0));
    return sketch.harmless(slowing + 2 * seconds + 2);
  }

  /**
   * A leader 1.5 to 1.8 s ahead. At 80 km/h that is less than the car needs to stop.
   *
   * @param pace for the seconds by which the leader is earlier than the car
   */
  private static void addLeader(Sketch sketch, DoubleFunction<Pace> pace) {
    Figure car = Figure.car(sketch.dice);
    sketch.add(
        car,
        new Route(
            sketch.road,
            sketch.startOfFront() + STANDING_GAP + car.length(),
            1,
            sketch.inLane(0),
            pace.apply(sketch.dice.between(1.5, 1.8))),
        Source.STATE);
  }

  static Layout cutIn(Sketch sketch) {
    return cutIn(sketch, sketch.dice.chance(0.5) ? Source.STATE : Source.MAST);
  }

  /**
   * A slower car comes over the line with 1 to 3 m more than the least gap that braking can keep
   * open. Without a corridor the supervised car would be stopped while the other kept its lane.
   */
  static Layout cutIn(Sketch sketch, Source source) {
    Dice dice = sketch.dice;
    Figure car = Figure.car(dice);
    double speed = sketch.speed * dice.between(0.4, 0.7);
    double closing = sketch.speed - speed;
    double gap = Sketch.stoppingDistance(closing) + dice.between(1, 3);
    double front = gap + car.length();
    double metres = Math.max(10, speed * dice.between(2.5, 4));
    double begin = front - OVER_THE_LINE * metres;
    sketch.useCorridor();
    sketch.add(
        car,
        Route.through(
            sketch.road,
            front,
            sketch.meeting,
            1,
            Route.shift(sketch.road.lane(-1), 0, begin, begin + metres),
            Sketch.pace(0, speed)),
        source);
    return sketch.dangerous(
        sketch.meeting - OVER_THE_LINE * metres / speed, sketch.meeting + gap / closing + 4);
  }

  /** Three cars pass in the oncoming lane, 2 s apart. */
  static Layout oncomingTraffic(Sketch sketch) {
    double speed = sketch.dice.between(8, GroundScenario.TOP_SPEED);
    sketch.useCorridor();
    for (int i = 0; i < 3; i++) {
      sketch.add(
          Figure.car(sketch.dice),
          Route.through(
              sketch.road,
              2 * speed * (i - 1),
              sketch.meeting,
              -1,
              sketch.inLane(1),
              Sketch.pace(0, speed)),
          Source.STATE);
    }
    return sketch.harmless(sketch.meeting + 3);
  }
}
