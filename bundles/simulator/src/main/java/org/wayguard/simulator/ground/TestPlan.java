package org.wayguard.simulator.ground;

import java.util.function.DoubleUnaryOperator;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Road;
import org.wayguard.simulator.ground.Actor.Source;
import org.wayguard.simulator.ground.Mount.Kind;

/** The test plan of the ETAVEP report (table 4). Nothing reports but lidar, radar and camera. */
final class TestPlan {
  /** Seconds before a collision by which each object must be tracked. */
  static final double LEAD = 3;

  private static final Figure WALL = new Figure("wall", 0.4, 16, 2.5);

  private TestPlan() {}

  /** The report's run of the whole chain: a pedestrian, seen from the roof. */
  static Layout pedestrian(Sketch sketch) {
    Obstacles.addPedestrian(sketch, Source.RAW);
    sketch.addToRoof(Kind.LIDAR, Kind.RADAR);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }

  /** Test 1: a person stands in the lane, 70 to 75 m from the only sensor. */
  static Layout range(Sketch sketch) {
    Obstacles.addStanding(sketch, Figure.person(sketch.dice), Source.RAW);
    sketch.addMast(sketch.road.point(sketch.dice.between(70, 75), sketch.road.lane(2)), Kind.LIDAR);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 1);
  }

  /** Test 2: a car crosses at 80 km/h, towards a radar beyond the junction. */
  static Layout speed(Sketch sketch) {
    Road crossing = sketch.addCrossing();
    Obstacles.addCrossingCar(sketch, crossing, GroundScenario.TOP_SPEED, Source.RAW);
    sketch.addMast(crossing.point(25, crossing.lane(2)), Kind.RADAR);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }

  /** Test 3: one car does not yield, while another and three people wait outside the corridor. */
  static Layout intersection(Sketch sketch) {
    Dice dice = sketch.dice;
    Road crossing = sketch.addCrossing();
    Obstacles.addCrossingCar(sketch, crossing, dice.between(5, 13.9), Source.RAW);
    sketch.add(Figure.car(dice), Route.standing(crossing, -14, crossing.lane(-1)), Source.RAW);
    for (int i = 0; i < 3; i++) {
      double left = crossing.lane(2) + crossing.passingSide() * 1.5 * i;
      sketch.add(
          Figure.person(dice), Route.standing(crossing, -dice.between(13, 15), left), Source.RAW);
    }
    sketch.useCorridor();
    sketch.addMast(crossing.point(25, crossing.lane(2)), Kind.LIDAR, Kind.CAMERA);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }

  /** Test 4: the car ahead has up to half the speed, and in one drive of three it stands. */
  static Layout slowerVehicle(Sketch sketch) {
    Dice dice = sketch.dice;
    Figure car = Figure.car(dice);
    double speed = dice.chance(1 / 3.0) ? 0 : sketch.speed * dice.between(0.1, 0.5);
    sketch.add(
        car,
        Route.through(
            sketch.road,
            car.length(),
            sketch.meeting,
            1,
            sketch.inLane(0),
            Sketch.pace(Sketch.START, speed)),
        Source.RAW);
    sketch.addToRoof(Kind.LIDAR, Kind.RADAR);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 1);
  }

  /** Test 5: a car cuts in, while another overtakes ahead on the other side. */
  static Layout cutIn(Sketch sketch) {
    sketch.add(
        Figure.car(sketch.dice),
        Route.through(
            sketch.road,
            sketch.dice.between(30, 45),
            sketch.meeting,
            1,
            sketch.inLane(1),
            Sketch.pace(Sketch.START, sketch.speed)),
        Source.RAW);
    sketch.addToRoof(Kind.LIDAR, Kind.RADAR);
    return Traffic.cutIn(sketch, Source.RAW);
  }

  /** Test 6: an oncoming car pulls out to pass a slower one, 5 s before the two would meet. */
  static Layout overtaking(Sketch sketch) {
    Road road = sketch.road;
    double speed = sketch.dice.between(14, GroundScenario.TOP_SPEED);
    Route passing = headOn(sketch, speed, along -> 0);
    double out = passing.along(sketch.meeting - 5);
    double back = passing.along(sketch.meeting - 7.5);
    sketch.add(
        Figure.car(sketch.dice),
        headOn(sketch, speed, Route.shift(road.lane(1), 0, back, out)),
        Source.RAW);
    sketch.add(
        Figure.car(sketch.dice),
        Route.through(
            road, out - 12, sketch.meeting - 5, -1, sketch.inLane(1), Sketch.pace(0, 0.7 * speed)),
        Source.RAW);
    sketch.useCorridor();
    sketch.addToRoof(Kind.LIDAR, Kind.RADAR);
    return sketch.dangerous(sketch.meeting - 7.5, sketch.meeting + 3);
  }

  /** Test 7: a car comes the other way in the same lane. */
  static Layout oncoming(Sketch sketch) {
    double speed = sketch.dice.between(8, GroundScenario.TOP_SPEED);
    sketch.add(Figure.car(sketch.dice), headOn(sketch, speed, sketch.inLane(0)), Source.RAW);
    sketch.addToRoof(Kind.LIDAR, Kind.RADAR);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }

  /**
   * Its driver brakes at 6 m/s², but too late: when the two would meet it still has a third of the
   * supervised car's speed, or of its own. No brake of ours could escape one that drove on.
   */
  private static Route headOn(Sketch sketch, double speed, DoubleUnaryOperator left) {
    double lost = speed - Math.min(speed, sketch.speed) / 3;
    Pace pace = Pace.STANDING.changing(0, speed, 3).changing(sketch.meeting - lost / 6, 0, 6);
    return Route.through(sketch.road, 0, sketch.meeting, -1, left, pace);
  }

  /** Test 8: a wall across the outer lane hides a walker from the roof, but not from a mast. */
  static Layout obscured(Sketch sketch) {
    Road road = sketch.road;
    int outwards = -road.passingSide();
    double edge = road.laneWidth() / 2 + 0.5;
    sketch.add(WALL, Route.standing(road, -2.5, outwards * (edge + WALL.width() / 2)), Source.NONE);
    Pace pace = Sketch.pace(sketch.meeting - 7, sketch.dice.between(1, 2));
    sketch.add(
        Figure.person(sketch.dice),
        Route.through(road.crossing(outwards * 90), 0, sketch.meeting, 1, along -> 0, pace),
        Source.RAW);
    sketch.useCorridor();
    sketch.addToRoof(Kind.LIDAR);
    sketch.addMast(road.point(35, outwards * 10), Kind.LIDAR, Kind.CAMERA);
    return sketch.dangerous(sketch.cruising(), sketch.meeting + 3);
  }
}
