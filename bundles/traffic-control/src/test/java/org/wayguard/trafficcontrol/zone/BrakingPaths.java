package org.wayguard.trafficcontrol.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;

/** Drives random stops through time with the bicycle model. It shares no formula with the zones. */
record BrakingPaths(Body body, Limits limits, double speed, double age) {
  private static final int STEPS = 200;
  private static final int STEPS_BETWEEN_OUTLINES = 10;

  private interface Steering {
    /** From −1 to 1, given the part of the steps done and the turn that full lock would make. */
    double lock(double progress, double heading, double fullTurn);
  }

  /** The corners of the body and the middles of its sides, along one stop. */
  List<Coordinate> drive(Random random) {
    boolean backwards = Math.abs(speed) < 0.1 ? random.nextBoolean() : speed < 0;
    int gear = backwards ? -1 : 1;
    Steering steering = steering(random);
    // The throttle changes at random, and is flat out from this step on.
    int flatOut = random.nextInt(3) == 0 ? 0 : random.nextInt(STEPS * 3 / 2);
    double throttle = limits.acceleration();
    double v = Math.abs(speed);
    double x = 0;
    double y = 0;
    double heading = 0;
    double dt = (limits.delay() + age) / STEPS;
    List<Coordinate> points = new ArrayList<>();
    outline(x, y, heading, points);
    for (int i = 0; i < 2 * STEPS; i++) {
      if (i == STEPS) {
        dt = v / limits.deceleration() / STEPS;
        throttle = -limits.deceleration();
      } else if (i < STEPS && i >= flatOut) {
        throttle = limits.acceleration();
      } else if (i < STEPS && (i == 0 || random.nextInt(80) == 0)) {
        double[] choices = {-limits.deceleration(), 0, limits.acceleration()};
        throttle = choices[random.nextInt(choices.length)];
      }
      double next = Math.max(0, v + throttle * dt);
      double way = throttle == 0 ? v * dt : (next * next - v * v) / (2 * throttle);
      double curvature =
          Math.min(
              Math.tan(Math.toRadians(limits.steeringAngle())) / limits.wheelbase(),
              limits.friction() * 9.81 / Math.pow(Math.max(v, next), 2));
      double turn = way * curvature * steering.lock(i / (2.0 * STEPS), heading, way * curvature);
      double chord = turn == 0 ? way : way * Math.sin(turn / 2) / (turn / 2);
      x += gear * chord * Math.cos(heading + turn / 2);
      y += gear * chord * Math.sin(heading + turn / 2);
      heading += turn;
      v = next;
      if ((i + 1) % STEPS_BETWEEN_OUTLINES == 0) {
        outline(x, y, heading, points);
      }
    }
    return points;
  }

  private static Steering steering(Random random) {
    double side = random.nextBoolean() ? 1 : -1;
    double aim = side * Math.PI * Math.pow(random.nextDouble(), 2);
    double first = random.nextDouble();
    double second = random.nextDouble();
    return switch (random.nextInt(7)) {
      case 0, 5 -> (progress, heading, full) -> side;
      case 1 -> (progress, heading, full) -> side * first;
      case 2 ->
          (progress, heading, full) -> (progress < first) == (progress < second) ? side : -side;
      case 3 -> (progress, heading, full) -> progress < first ? side : 0;
      case 4 -> (progress, heading, full) -> Math.sin(40 * first * progress + aim);
      default ->
          (progress, heading, full) ->
              full == 0 ? 0 : Math.max(-1, Math.min(1, (aim - heading) / full));
    };
  }

  private void outline(double x, double y, double heading, List<Coordinate> points) {
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    for (double along : new double[] {-body.rear(), body.front() / 2, body.front()}) {
      for (double left : new double[] {-body.width() / 2, body.width() / 2}) {
        points.add(new Coordinate(x + along * cos - left * sin, y + along * sin + left * cos));
      }
    }
  }
}
