package org.wayguard.simulator;

import org.wayguard.api.simulation.Episode;

/**
 * The two manoeuvres of MARV-X, figure 5. Both begin with the same approach to a slower vehicle,
 * which the ego watches from behind.
 */
final class Overtaking {
  private final Dice dice;
  private final Road road;
  private final Vehicle slow;
  private final Vehicle fast;
  private final double slowSpeed;

  /** m/s by which the one is faster than the other. */
  private final double closing;

  /** The second at which the driver pulls out or brakes. */
  private final double decision;

  /** Seconds from then until it would be close behind the slow vehicle. */
  private final double timeLeft;

  private Overtaking(Dice dice) {
    this.dice = dice;
    slowSpeed = dice.between(8, 30);
    closing = dice.between(3, 4 + slowSpeed / 3.5);
    decision = dice.between(5, 10);
    timeLeft = dice.between(1.8, 3.8);
    road = Road.draw(dice, slowSpeed + closing);
    fast = new Vehicle(Body.light(dice), new Course(road, 0, 0, slowSpeed + closing, dice));
    Body body = Body.any(dice, slowSpeed);
    double lead = closing * (decision + timeLeft) + dice.between(4, 10) + body.length();
    slow = new Vehicle(body, new Course(road, 0, lead, slowSpeed, dice));
  }

  static Scene free(Dice dice) {
    return new Overtaking(dice).pass();
  }

  static Scene blocked(Dice dice) {
    return new Overtaking(dice).brake();
  }

  private Scene pass() {
    double sideways = dice.chance(0.65) ? dice.between(3, 7) : dice.between(0.8, 3);
    // After 70 % of a lane change the vehicle is clear of the lane that it leaves.
    double seconds =
        Math.min(timeLeft / 0.7, Math.sqrt(Course.LANE_CHANGE_PEAK * road.laneWidth() / sideways));
    fast.course().changeLane(decision, seconds, 1);
    double gain = dice.chance(0.6) ? dice.between(1, 4) : 0;
    fast.course().changeSpeed(decision + seconds / 3, gain, dice.between(0.6, 2), 0.8);
    double passed = decision + seconds;
    while (fast.course().along(passed) - fast.body().length() < slow.course().along(passed) + 5) {
      passed += 0.1;
    }
    Scene scene = scene(passed + dice.between(1, 3));
    long station = scene.add(fast);
    scene.label(station, Episode.OVERTAKING, 0, passed);
    scene.label(station, Episode.LANE_CHANGE, decision, decision + seconds);
    if (dice.chance(0.4)) {
      // The next lane need not be empty to be free.
      scene.add(inNextLane(dice.between(90, 180), gain + dice.between(0, 2)));
    }
    return scene;
  }

  private Scene brake() {
    Vehicle blocker = inNextLane(dice.between(-10, 8), dice.between(-1.5, 3));
    // A startled driver sheds more speed than is needed, and then picks it up again.
    double excess = dice.between(2, 7);
    double braked =
        fast.course()
            .changeSpeed(decision, -closing - excess, dice.between(5, 9), dice.between(0.2, 0.5));
    double settled =
        fast.course().changeSpeed(braked + dice.between(0.3, 1), excess, dice.between(1.2, 2), 0.8);
    Scene scene = scene(settled + dice.between(1, 3));
    long station = scene.add(fast);
    scene.label(station, Episode.BLOCKED, 0, braked);
    scene.label(station, Episode.HARD_BRAKING, decision, braked);
    scene.label(station, Episode.FOLLOWING, settled, scene.seconds());
    scene.add(blocker);
    return scene;
  }

  /**
   * A vehicle that is so far {@code ahead} of the fast one, and so much faster, at the decision.
   */
  private Vehicle inNextLane(double ahead, double faster) {
    double along = fast.course().along(decision) + ahead;
    return new Vehicle(
        Body.light(dice),
        Course.through(road, 1, along, decision, slowSpeed + closing + faster, dice));
  }

  private Scene scene(double seconds) {
    Course ego = new Course(road, 0, -20 - slowSpeed * dice.between(0.5, 2), slowSpeed, dice);
    Scene scene = new Scene(road, ego, seconds, dice);
    scene.add(slow);
    return scene;
  }
}
