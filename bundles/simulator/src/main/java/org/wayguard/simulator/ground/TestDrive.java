package org.wayguard.simulator.ground;

import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.wayguard.simulator.Pose;

/** What truly happens in a layout, from the release of the brake until all is over. */
final class TestDrive {
  /** Seconds: 11 cm at 80 km/h, which is less than anything is thick. */
  static final double STEP = 0.005;

  /** The moment at which the car was first told to brake, and its speed then. */
  record Braking(double second, double speed) {}

  private final Layout layout;
  private final Driver driver;
  private final Car car;
  private long steps;
  private double leastGap = Double.POSITIVE_INFINITY;
  private Optional<Braking> braking = Optional.empty();
  private boolean braked;
  private boolean underWay;
  private boolean cruising;
  private double othersLag;

  TestDrive(Layout layout) {
    this.layout = layout;
    driver = new Driver(layout.route());
    car = driver.car();
    measure();
  }

  /** The whole drive of a car that nothing brakes. */
  static TestDrive unsupervised(Layout layout) {
    TestDrive drive = new TestDrive(layout);
    while (!drive.over()) {
      drive.step(0);
    }
    return drive;
  }

  /** Lets {@link #STEP} pass, with the brake asked for so many m/s². */
  void step(double demand) {
    braked = demand > 0;
    if (braked && braking.isEmpty()) {
      braking = Optional.of(new Braking(second(), car.speed()));
    }
    double pedal = cruising ? Driver.cruise(car, layout.speed()) : driver.pedal(car, second());
    car.step(STEP, pedal, driver.steering(car), demand);
    steps++;
    if (!underWay && car.speed() > 0.99 * layout.speed() && !contact()) {
      // The gap at which a leader waited at the start would hide those that matter.
      underWay = true;
      leastGap = Double.POSITIVE_INFINITY;
    }
    measure();
  }

  private void measure() {
    Pose own = car.pose();
    for (Actor actor : layout.actors()) {
      double metres = actor.route().pace().metres(othersSecond());
      double apart = own.to(actor.route().point(metres)).length();
      if (apart - actor.figure().reach() - Car.FIGURE.reach() < leastGap) {
        Geometry other = actor.figure().outline(actor.at(othersSecond()));
        leastGap = Math.min(leastGap, Car.FIGURE.outline(own).distance(other));
      }
    }
  }

  /** It ends with a contact; otherwise not while the car is still slowing down. */
  boolean over() {
    return contact() || (second() >= layout.end() && !(braked && car.speed() > 0));
  }

  double second() {
    return steps * STEP;
  }

  /** The second that the others have reached on their routes. */
  double othersSecond() {
    return second() - othersLag;
  }

  /** Puts the others where they are at a second, from which they go on. */
  void cue(double othersSecond) {
    othersLag = second() - othersSecond;
  }

  /** Frees the driver of the route's pace, so that a stop is not made up for. */
  void cruise() {
    cruising = true;
  }

  double odometer() {
    return car.odometer();
  }

  Pose car() {
    return car.pose();
  }

  boolean contact() {
    return leastGap == 0;
  }

  /**
   * Metres between the car's outline and the nearest other, at the closest since it got up to
   * speed.
   */
  double leastGap() {
    return leastGap;
  }

  Optional<Braking> braking() {
    return braking;
  }
}
