package org.wayguard.simulator;

import java.util.List;
import org.wayguard.api.simulation.Episode;

/** Scripts in which every vehicle keeps its lane and nothing happens suddenly. */
final class Cruising {
  /** The episode of the id that a vehicle gives up. */
  static final String OLD_PSEUDONYM = "old-pseudonym";

  /** The episode of the id that it takes instead. */
  static final String NEW_PSEUDONYM = "new-pseudonym";

  private Cruising() {}

  /** A leader, its follower, and the ego behind both. */
  private record Column(Scene scene, Vehicle follower) {}

  static Scene following(Dice dice) {
    Column column = column(dice);
    Scene scene = column.scene;
    scene.label(scene.add(column.follower), Episode.FOLLOWING, 0, scene.seconds());
    return scene;
  }

  static Scene pseudonymChange(Dice dice) {
    Column column = column(dice);
    Scene scene = column.scene;
    double end = scene.seconds();
    double change = end * dice.between(0.35, 0.6);
    // Some stations fall silent for a moment, to make the two ids harder to link.
    double resume = change + (dice.chance(0.5) ? 0 : dice.between(0.2, 2));
    scene.place(column.follower);
    long before = scene.broadcast(column.follower, 0, change, List.of(new Awareness()));
    long after = scene.broadcast(column.follower, resume, end, List.of(new Awareness(resume)));
    scene.label(before, Episode.FOLLOWING, 0, change);
    scene.label(before, OLD_PSEUDONYM, 0, change);
    scene.label(after, Episode.FOLLOWING, resume, end);
    scene.label(after, NEW_PSEUDONYM, resume, end);
    return scene;
  }

  static Scene flanking(Dice dice) {
    double speed = dice.between(8, 31);
    double faster = speed + dice.between(1.5, 3 + speed / 4);
    double abreast = dice.between(6, 12);
    Road road = Road.draw(dice, faster);
    Vehicle slow = new Vehicle(Body.any(dice, speed), new Course(road, 0, 0, speed, dice));
    // One in five passes on the wrong side, as in town or in a queue.
    int lane = dice.chance(0.8) ? 1 : -1;
    Course passing = Course.through(road, lane, speed * abreast, abreast, faster, dice);
    Course ego = slow.course().follower(slow.body().length() + gap(dice, speed), 0, dice);
    Scene scene = new Scene(road, ego, abreast + dice.between(5, 10), dice);
    scene.label(scene.add(slow), Episode.FLANKING, 0, scene.seconds());
    long passer = scene.add(new Vehicle(Body.light(dice), passing));
    scene.label(passer, Episode.FLANKING, 0, scene.seconds());
    return scene;
  }

  private static Column column(Dice dice) {
    double speed = dice.between(8, 36);
    double seconds = dice.between(15, 30);
    Road road = Road.draw(dice, speed);
    Vehicle leader = new Vehicle(Body.any(dice, speed * 1.15), new Course(road, 0, 0, speed, dice));
    double now = speed;
    double time = dice.between(0, 8);
    while (time < seconds) {
      double next = speed * dice.between(0.8, 1.15);
      time = leader.course().changeSpeed(time, next - now, dice.between(0.3, 1.5), 1);
      time += dice.between(1, 8);
      now = next;
    }
    Vehicle follower = new Vehicle(Body.light(dice), behind(leader, speed, dice));
    Scene scene = new Scene(road, behind(follower, speed, dice), seconds, dice);
    scene.add(leader);
    return new Column(scene, follower);
  }

  private static Course behind(Vehicle leader, double speed, Dice dice) {
    return leader
        .course()
        .follower(leader.body().length() + gap(dice, speed), dice.between(0.6, 1.4), dice);
  }

  /** Metres from bumper to bumper. */
  private static double gap(Dice dice, double speed) {
    return 3 + speed * dice.between(0.8, 2.5);
  }
}
