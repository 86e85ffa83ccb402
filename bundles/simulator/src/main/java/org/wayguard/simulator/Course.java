package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wayguard.api.geo.Displacement;

/**
 * Where a vehicle is at any time, in seconds from the start of the scene. A script lays down the
 * position alone. Speed, heading, acceleration and yaw rate are its derivatives, so they agree.
 */
final class Course {
  /** The peak acceleration of a minimum-jerk move of 1 m in 1 s: 10/√3. */
  static final double LANE_CHANGE_PEAK = 5.7735;

  /** Seconds between the points from which derivatives are taken. */
  private static final double STEP = 0.01;

  /** m/s below which a vehicle stands. */
  private static final double STANDSTILL = 0.01;

  /** A jerk in m/s³ that sets in at a time, and lasts. */
  private record Jerk(double from, double value) {}

  private record LaneChange(double from, double seconds, double left) {}

  private final Road road;
  private final double start;
  private final double speed;
  private final double left;
  private final List<Jerk> jerks = new ArrayList<>();
  private final List<LaneChange> laneChanges = new ArrayList<>();

  // No driver holds speed or line exactly. Both run over distance, so they cease at a standstill.
  private final Wave surge;
  private final Wave weave;

  private DoubleUnaryOperator scriptTime = DoubleUnaryOperator.identity();

  /** Cruises in a lane, from {@code start} metres along the road. */
  Course(Road road, int lane, double start, double speed, Dice dice) {
    this.road = road;
    this.start = start;
    this.speed = speed;
    left = road.lane(lane) + dice.between(-0.12, 0.12);
    double surgeLength = speed * dice.between(8, 16);
    surge = Wave.draw(dice, dice.between(0.002, 0.012) * surgeLength / (2 * Math.PI), surgeLength);
    weave = Wave.draw(dice, dice.between(0.03, 0.15), speed * dice.between(6, 15));
  }

  /** Cruises in a lane so as to be {@code along} the road at {@code time}. */
  static Course through(Road road, int lane, double along, double time, double speed, Dice dice) {
    return new Course(road, lane, along - speed * time, speed, dice);
  }

  /**
   * Changes speed by {@code change} m/s.
   *
   * @param rate the peak in m/s², positive either way; a small change does not reach it
   * @param ramp seconds in which the acceleration builds up, and in which it dies away
   * @return when it is done
   */
  double changeSpeed(double from, double change, double rate, double ramp) {
    double release = Math.max(ramp, Math.abs(change) / rate);
    double jerk = change / release / ramp;
    jerks.add(new Jerk(from, jerk));
    jerks.add(new Jerk(from + ramp, -jerk));
    jerks.add(new Jerk(from + release, -jerk));
    jerks.add(new Jerk(from + release + ramp, jerk));
    return from + release + ramp;
  }

  /** Moves over by a number of lanes, with the least jerk. */
  void changeLane(double from, double seconds, int lanes) {
    laneChanges.add(new LaneChange(from, seconds, road.lane(lanes)));
  }

  /**
   * A course in lane 0 that starts {@code behind} this one, and repeats the changes of speed laid
   * down so far after {@code reaction} seconds, as in Newell's car-following model.
   */
  Course follower(double behind, double reaction, Dice dice) {
    Course follower = new Course(road, 0, start - behind, speed, dice);
    jerks.forEach(jerk -> follower.jerks.add(new Jerk(jerk.from + reaction, jerk.value)));
    return follower;
  }

  /** Plays the script at another tempo, which gives the script's second for each of the scene. */
  void retime(DoubleUnaryOperator tempo) {
    scriptTime = tempo;
  }

  /** Metres along the road. */
  double along(double second) {
    double time = scriptTime.applyAsDouble(second);
    double metres = start + speed * time;
    for (Jerk jerk : jerks) {
      double since = Math.max(0, time - jerk.from);
      metres += jerk.value * since * since * since / 6;
    }
    return metres + surge.at(metres);
  }

  /** The way from the road's origin to the centre of the front. */
  Displacement front(double second) {
    double time = scriptTime.applyAsDouble(second);
    double along = along(second);
    double aside = left + weave.at(along);
    for (LaneChange change : laneChanges) {
      double x = Math.max(0, Math.min(1, (time - change.from) / change.seconds));
      aside += change.left * x * x * x * (10 - 15 * x + 6 * x * x);
    }
    return road.point(along, aside);
  }

  Pose at(double time) {
    Displacement before = front(time - STEP);
    Displacement now = front(time);
    Displacement after = front(time + STEP);
    Displacement velocity =
        new Displacement(
            (after.east() - before.east()) / (2 * STEP),
            (after.north() - before.north()) / (2 * STEP));
    if (velocity.length() < STANDSTILL) {
      return new Pose(now, 0, road.headingAt(along(time)), 0, 0);
    }
    Displacement change =
        new Displacement(
            (after.east() - 2 * now.east() + before.east()) / (STEP * STEP),
            (after.north() - 2 * now.north() + before.north()) / (STEP * STEP));
    double heading = velocity.bearing();
    return new Pose(
        now,
        velocity.length(),
        heading,
        change.ahead(heading),
        Math.toDegrees(change.left(heading) / velocity.length()));
  }
}
