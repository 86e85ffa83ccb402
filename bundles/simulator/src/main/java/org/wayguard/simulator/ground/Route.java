package org.wayguard.simulator.ground;

import java.util.function.DoubleUnaryOperator;
import org.wayguard.api.geo.Displacement;
import org.wayguard.simulator.Road;

/**
 * A way along a road, and the pace on it.
 *
 * @param start metres along the road at second 0
 * @param direction 1 along the road, −1 against it
 * @param left metres to the left of the road's line, for the metres along it
 */
record Route(Road road, double start, int direction, DoubleUnaryOperator left, Pace pace) {
  /** A route that is {@code along} the road at {@code second}. */
  static Route through(
      Road road, double along, double second, int direction, DoubleUnaryOperator left, Pace pace) {
    return new Route(road, along - direction * pace.metres(second), direction, left, pace);
  }

  static Route standing(Road road, double along, double left) {
    return new Route(road, along, 1, anywhere -> left, Pace.STANDING);
  }

  /** A move to the side with the least jerk, which begins and ends at places along the road. */
  static DoubleUnaryOperator shift(double fromLeft, double toLeft, double begin, double end) {
    return along -> {
      double x = Math.max(0, Math.min(1, (along - begin) / (end - begin)));
      return fromLeft + (toLeft - fromLeft) * x * x * x * (10 - 15 * x + 6 * x * x);
    };
  }

  /** Metres along the road at a second. */
  double along(double second) {
    return start + direction * pace.metres(second);
  }

  /** The way from the road's origin to the point that lies {@code metres} from the start. */
  Displacement point(double metres) {
    double along = start + direction * metres;
    return road.point(along, left.applyAsDouble(along));
  }

  /** The heading of the straight line between two of its points. */
  double heading(double fromMetres, double toMetres) {
    Displacement from = point(fromMetres);
    Displacement to = point(toMetres);
    return new Displacement(to.east() - from.east(), to.north() - from.north()).bearing();
  }
}
