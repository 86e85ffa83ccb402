package org.wayguard.simulator.ground;

import org.wayguard.api.geo.Displacement;

/** The software under test. It keeps the rear axle to its route and its pace, and sees nothing. */
record Driver(Route route) {
  /** m/s², which is what traffic control assumes by default. */
  private static final double STRONGEST = 3;

  /** m/s² for each m/s and for each metre that it is behind: a critically damped loop. */
  private static final double SPEED_GAIN = 2;

  private static final double PLACE_GAIN = 1;

  /** It steers for the point that it reaches in so many seconds, but at least metres. */
  private static final double PREVIEW = 0.4;

  private static final double LEAST_PREVIEW = 2;

  /** A car at the start of the route. It faces along the road, so against it it reverses. */
  Car car() {
    return new Car(route.point(0), route.heading(-0.5, 0.5), route.direction());
  }

  double pedal(Car car, double second) {
    Pace pace = route.pace();
    double wanted =
        pace.acceleration(second)
            + SPEED_GAIN * (pace.speed(second) - car.speed())
            + PLACE_GAIN * (pace.metres(second) - car.odometer());
    return Math.max(-STRONGEST, Math.min(STRONGEST, wanted));
  }

  /** Holds a speed, and makes up for no lost time. */
  static double cruise(Car car, double speed) {
    return Math.max(-Sketch.PULL, Math.min(Sketch.PULL, SPEED_GAIN * (speed - car.speed())));
  }

  /** Pure pursuit: the arc that leads through a point of the route. */
  double steering(Car car) {
    Displacement aim =
        car.to(route.point(car.odometer() + Math.max(LEAST_PREVIEW, PREVIEW * car.speed())));
    return 2 * aim.left(car.course()) / (aim.length() * aim.length());
  }
}
