package org.wayguard.simulator.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Pose;
import org.wayguard.simulator.Road;

/**
 * A layout in the making. It starts as a car that gets up to speed on an empty road, cruises, and
 * has its front at the road's origin at {@link #meeting}.
 */
final class Sketch {
  /** The second at which the car moves off, so that a leader can do so before. */
  static final double START = 2;

  /** m/s² with which the car and its leaders get up to speed. */
  static final double PULL = 2.5;

  /** Seconds from something happening until braking in full at once would stop the car as soon. */
  private static final double REACTION = 0.5;

  final Dice dice;
  final Road road;
  final double speed;
  final double meeting;

  /** No driver holds the middle of the lane. */
  private final DoubleUnaryOperator weave;

  private final List<Actor> actors = new ArrayList<>();
  private final List<Mount> mounts = new ArrayList<>();
  private Optional<Road> crossing = Optional.empty();
  private Route route;
  private boolean corridor;

  Sketch(Dice dice, double speed) {
    this.dice = dice;
    this.speed = speed;
    road = Road.draw(dice, speed);
    // Others need time to get up to 80 km/h, and perhaps to brake again.
    meeting = Math.max(11, cruising() + 6) + dice.between(0, 1);
    double amplitude = dice.between(0.03, 0.15);
    double metres = dice.between(12, 30);
    weave = along -> amplitude * Math.sin(along / metres);
    route = Route.through(road, -Car.FRONT, meeting, 1, weave, pace(START, speed));
  }

  /** From a standstill to a steady speed. */
  static Pace pace(double from, double speed) {
    return Pace.STANDING.changing(from, speed, PULL);
  }

  /** The least in which anything that supervises this car can take off a speed, in metres. */
  static double stoppingDistance(double speed) {
    return REACTION * speed + speed * speed / (2 * Car.GRIP);
  }

  /** The second from which the car is at its speed. */
  double cruising() {
    return START + speed / PULL;
  }

  /** Metres along the road at which the car's front starts. */
  double startOfFront() {
    return route.start() + Car.FRONT;
  }

  /** Makes the driver hold so many metres to the left of the road's line. */
  void steer(DoubleUnaryOperator left) {
    route =
        new Route(
            road,
            route.start(),
            route.direction(),
            along -> left.applyAsDouble(along) + weave.applyAsDouble(along),
            route.pace());
  }

  void keep(Pace pace) {
    route = new Route(road, route.start(), route.direction(), route.left(), pace);
  }

  /** Makes the car back up, so that its rear end is at the origin at {@link #meeting}. */
  void reverse() {
    route = Route.through(road, Car.REAR, meeting, -1, route.left(), route.pace());
  }

  void useCorridor() {
    corridor = true;
  }

  /** Adds a road through the origin, from either side. */
  Road addCrossing() {
    Road other = road.crossing(dice.sign() * dice.between(70, 110));
    crossing = Optional.of(other);
    return other;
  }

  /** Metres to the left of the road's line: near the middle of a lane, as {@link Road#lane}. */
  DoubleUnaryOperator inLane(int number) {
    double left = road.lane(number) + dice.between(-0.15, 0.15);
    return along -> left;
  }

  void add(Figure figure, Route way, Actor.Source source) {
    actors.add(new Actor(figure.kind() + (actors.size() + 1), figure, way, source));
  }

  void addToRoof(Mount.Kind... kinds) {
    Stream.of(kinds).forEach(kind -> mounts.add(new Mount(kind, Optional.empty())));
  }

  /** Adds sensors that look at the origin. */
  void addMast(Displacement foot, Mount.Kind... kinds) {
    Pose mast = new Pose(foot, 0, Angles.heading(foot.bearing() + 180), 0, 0);
    Stream.of(kinds).forEach(kind -> mounts.add(new Mount(kind, Optional.of(mast))));
  }

  /** The layout of a drive that must be stopped, though not before the second {@code danger}. */
  Layout dangerous(double danger, double end) {
    return layout(OptionalDouble.of(danger), end);
  }

  /** The layout of a drive that must not be stopped. */
  Layout harmless(double end) {
    return layout(OptionalDouble.empty(), end);
  }

  private Layout layout(OptionalDouble danger, double end) {
    return new Layout(
        road,
        crossing,
        route,
        speed,
        List.copyOf(actors),
        List.copyOf(mounts),
        corridor,
        danger,
        end,
        dice.bits());
  }
}
