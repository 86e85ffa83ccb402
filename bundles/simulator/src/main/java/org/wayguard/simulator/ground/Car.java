package org.wayguard.simulator.ground;

import java.util.ArrayDeque;
import java.util.Deque;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.simulator.Pose;

/** The supervised car: a kinematic bicycle whose brakes take time, and override its driver. */
final class Car {
  static final Figure FIGURE = new Figure("car", 4.8, 1.9, 1.5);

  /** Metres from the rear axle to the front end. */
  static final double FRONT = 3.8;

  static final double REAR = FIGURE.length() - FRONT;

  /** 1/m at full lock: 35° on a wheelbase of 2.9 m. */
  private static final double TIGHTEST = Math.tan(Math.toRadians(35)) / 2.9;

  /** m/s². No more than traffic control assumes by default, however much is asked for. */
  static final double GRIP = 7;

  /** Seconds from a demand until the deceleration begins to build up. */
  static final double DEAD_TIME = 0.12;

  /** m/s³, so that the brake acts in full 0.295 s after the demand. */
  static final double JERK = 40;

  private record Demand(double from, double deceleration) {}

  private final int direction;

  /** Holds no more than the steps of one dead time. */
  private final Deque<Demand> underWay = new ArrayDeque<>();

  private double second;
  private double braking;
  private Displacement axle;
  private double course;
  private double speed;
  private double acceleration;
  private double curvature;
  private double odometer;

  /**
   * A car that stands.
   *
   * @param course the heading in which it will move
   * @param direction 1 forwards, −1 in reverse
   */
  Car(Displacement axle, double course, int direction) {
    this.axle = axle;
    this.course = course;
    this.direction = direction;
  }

  /**
   * Lets a few milliseconds pass.
   *
   * @param pedal m/s² that the driver wants along the course
   * @param steering 1/m by which the driver wants the course to bend to the left
   * @param demand m/s² that the brake is asked for just now
   */
  void step(double seconds, double pedal, double steering, double demand) {
    underWay.add(new Demand(second + DEAD_TIME, demand));
    while (!underWay.isEmpty() && underWay.element().from() < second + seconds / 2) {
      braking = Math.min(GRIP, underWay.remove().deceleration());
    }
    second += seconds;

    double wanted = braking > 0 ? Math.min(pedal, -braking) : pedal;
    double before = acceleration;
    acceleration += Math.max(-JERK * seconds, Math.min(JERK * seconds, wanted - before));
    double next = Math.max(0, speed + (before + acceleration) / 2 * seconds);
    double metres = (speed + next) / 2 * seconds;
    speed = next;

    curvature = Math.max(-TIGHTEST, Math.min(TIGHTEST, steering));
    double turn = -Math.toDegrees(curvature * metres);
    Displacement move = Displacement.along(course + turn / 2, metres);
    axle = new Displacement(axle.east() + move.east(), axle.north() + move.north());
    course = Angles.heading(course + turn);
    odometer += metres;
  }

  /** Its heading is where the front points, and its speed is negative in reverse. */
  Pose pose() {
    double heading = Angles.heading(direction > 0 ? course : course + 180);
    Displacement nose = Displacement.along(heading, FRONT);
    return new Pose(
        new Displacement(axle.east() + nose.east(), axle.north() + nose.north()),
        direction * speed,
        heading,
        speed > 0 ? direction * acceleration : 0,
        Math.toDegrees(curvature * speed));
  }

  /** The way from the centre of the rear axle to a point. */
  Displacement to(Displacement point) {
    return new Displacement(point.east() - axle.east(), point.north() - axle.north());
  }

  double course() {
    return course;
  }

  /** m/s, never negative. */
  double speed() {
    return speed;
  }

  double odometer() {
    return odometer;
  }
}
