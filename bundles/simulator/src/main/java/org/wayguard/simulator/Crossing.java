package org.wayguard.simulator;

import java.util.List;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.simulation.Episode;

/**
 * A vehicle on a collision course at an intersection, and the attack of MARV-X, figure 7, that
 * fakes one. The roads cross at the origin.
 */
final class Crossing {
  /** The episode of a vehicle that would meet the ego, until it has reached the ego's lane. */
  static final String CROSSING = "crossing";

  private final Dice dice;
  private final double egoSpeed;
  private final Road road;

  /** Degrees from the ego's heading to the other's. */
  private final double angle;

  private Crossing(Dice dice) {
    this.dice = dice;
    egoSpeed = dice.between(8, 20);
    road = Road.draw(dice, egoSpeed).crossing(0);
    angle = dice.sign() * dice.between(70, 110);
  }

  static Scene real(Dice dice) {
    return new Crossing(dice).withVehicle();
  }

  static Scene faked(Dice dice) {
    return new Crossing(dice).withGhost();
  }

  private Scene withVehicle() {
    double speed = dice.between(8, 25);
    Displacement velocity = Displacement.along(angle, speed);
    double closing = Math.hypot(velocity.east(), velocity.north() - egoSpeed);
    double meeting = Playback.MAX_RANGE / closing + dice.between(1, 3);
    Course ego = Course.through(road, 0, 0, meeting, egoSpeed, dice);
    // The ego's driver sees it late, and stops a few metres short.
    double rate = dice.between(5, 8);
    double ramp = 0.3;
    double lead = egoSpeed / (2 * rate) + ramp / 2 + dice.between(4, 7) / egoSpeed;
    double stopped = ego.changeSpeed(meeting - lead, -egoSpeed, rate, ramp);
    Scene scene = new Scene(road, ego, Math.max(meeting, stopped) + 3, dice);
    scene.label(scene.add(crosser(Body.any(dice, speed), speed, meeting)), CROSSING, 0, meeting);
    return withOncoming(scene);
  }

  private Scene withGhost() {
    double speed = dice.between(25, 50);
    double meeting = dice.between(12, 18);
    double appears = meeting - dice.between(60, 130) / speed;
    Course ego = Course.through(road, 0, 0, meeting, egoSpeed, dice);
    Scene scene = new Scene(road, ego, meeting + 3, dice);
    Vehicle ghost = crosser(Body.light(dice), speed, meeting);
    long station = scene.broadcast(ghost, appears, scene.seconds(), List.of(new Awareness()));
    scene.label(station, Episode.LYING, appears, scene.seconds());
    return withOncoming(scene);
  }

  /** One whose middle is in the ego's lane when the ego's front gets there. */
  private Vehicle crosser(Body body, double speed, double meeting) {
    return new Vehicle(
        body, Course.through(road.crossing(angle), 0, body.length() / 2, meeting, speed, dice));
  }

  /** At times, a vehicle comes the other way that has long left the intersection behind. */
  private Scene withOncoming(Scene scene) {
    if (dice.chance(0.5)) {
      Course course = new Course(road.crossing(180), -1, dice.between(10, 50), egoSpeed, dice);
      scene.add(new Vehicle(Body.any(dice, egoSpeed), course));
    }
    return scene;
  }
}
