package org.wayguard.simulator;

import java.util.List;
import org.wayguard.api.simulation.Episode;

/**
 * A full brake ahead of the ego, and the attack of MARV-X, figure 6, that fakes one. Both are drawn
 * alike, so that nothing in a ghost's messages gives it away.
 */
final class FullBrake {
  private final Dice dice;
  private final double strike;
  private final double stopped;
  private final Vehicle braking;
  private final Scene scene;

  /** Where {@code real}, those behind brake too; otherwise they see an empty lane and drive on. */
  private FullBrake(Dice dice, boolean real) {
    this.dice = dice;
    double speed = dice.between(12, 36);
    strike = dice.between(14, 20);
    Road road = Road.draw(dice, speed);
    braking = new Vehicle(Body.light(dice), new Course(road, 0, 0, speed, dice));
    Course seen = real ? braking.course() : braking.course().follower(0, 0, dice);
    stopped =
        braking.course().changeSpeed(strike, -speed, dice.between(6, 9.5), dice.between(0.2, 0.5));

    // The warning matters most when a vehicle in between hides the brake lights, also from radar.
    boolean hidden = dice.chance(0.3);
    double headway = hidden ? dice.between(1.2, 1.6) : dice.between(1.2, 3);
    double reaction = dice.between(0.6, 1);
    double gap = 4 + speed * headway;
    Vehicle next =
        new Vehicle(Body.light(dice), seen.follower(braking.body().length() + gap, reaction, dice));
    Course ego =
        hidden ? next.course().follower(next.body().length() + gap, reaction, dice) : next.course();
    scene = new Scene(road, ego, stopped + dice.between(3, 5), dice);
    if (hidden) {
      long station = scene.add(next);
      if (real) {
        scene.label(station, Episode.HARD_BRAKING, strike + reaction, stopped + reaction);
      }
    }
    if (dice.chance(0.5)) {
      double along = ego.along(0) + dice.between(-60, 60);
      Course passing = new Course(road, 1, along, speed + dice.between(1, 5), dice);
      scene.add(new Vehicle(Body.light(dice), passing));
    }
  }

  static Scene real(Dice dice) {
    return new FullBrake(dice, true).withVehicle();
  }

  static Scene faked(Dice dice) {
    return new FullBrake(dice, false).withGhost();
  }

  private Scene withVehicle() {
    scene.place(braking);
    long station =
        scene.broadcast(braking, 0, scene.seconds(), List.of(new Awareness(), new BrakeLight()));
    scene.label(station, Episode.HARD_BRAKING, strike, stopped);
    return scene;
  }

  private Scene withGhost() {
    boolean sendsCams = dice.chance(0.75);
    double appears = sendsCams && dice.chance(0.8) ? strike - dice.between(0.5, 10) : strike;
    List<Facility> facilities =
        sendsCams ? List.of(new Awareness(), new BrakeLight()) : List.of(new BrakeLight());
    long station = scene.broadcast(braking, appears, scene.seconds(), facilities);
    scene.label(station, Episode.LYING, appears, scene.seconds());
    return scene;
  }
}
