package org.wayguard.surroundings.tracking;

import java.util.List;
import org.wayguard.api.geo.Displacement;

/**
 * A constant-velocity filter of east, north and their rates, about a point of the caller's choice.
 * Measurements are taken one axis at a time, so that no matrix is inverted.
 */
final class Kalman {
  static final int POSITION = 0;
  static final int VELOCITY = 2;

  /** The state, then its covariance row by row. */
  private static final int NUMBERS = 20;

  /** m²/s³; lets a car brake at 8 m/s² without leaving its gate. */
  private static final double AGILITY = 4;

  /** m/s; three of these are above any speed at which a test is driven past a sensor. */
  private static final double UNKNOWN_SPEED = 15;

  private final double[] values;

  Kalman(double[] values) {
    this.values = values.clone();
  }

  /** At the origin, with a velocity that is not known. */
  static Kalman born(Spread spread) {
    Kalman filter = new Kalman(new double[NUMBERS]);
    filter.values[at(0, 0)] = spread.ee();
    filter.values[at(0, 1)] = spread.en();
    filter.values[at(1, 0)] = spread.en();
    filter.values[at(1, 1)] = spread.nn();
    filter.values[at(2, 2)] = UNKNOWN_SPEED * UNKNOWN_SPEED;
    filter.values[at(3, 3)] = UNKNOWN_SPEED * UNKNOWN_SPEED;
    return filter;
  }

  private static int at(int row, int column) {
    return 4 + 4 * row + column;
  }

  Kalman copy() {
    return new Kalman(values);
  }

  double[] numbers() {
    return values.clone();
  }

  /** Moves in time, also backwards. */
  void predict(double seconds) {
    for (int i = 0; i < 2; i++) {
      values[i] += seconds * values[VELOCITY + i];
      for (int j = 0; j < 4; j++) {
        values[at(i, j)] += seconds * values[at(VELOCITY + i, j)];
      }
    }
    double noise = AGILITY * Math.abs(seconds);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 4; j++) {
        values[at(j, i)] += seconds * values[at(j, VELOCITY + i)];
      }
    }
    for (int i = 0; i < 2; i++) {
      values[at(i, i)] += noise * seconds * seconds / 3;
      values[at(i, VELOCITY + i)] += noise * seconds / 2;
      values[at(VELOCITY + i, i)] += noise * seconds / 2;
      values[at(VELOCITY + i, VELOCITY + i)] += noise;
    }
  }

  /** The position or the velocity. */
  Displacement get(int part) {
    return new Displacement(values[part], values[part + 1]);
  }

  /** Makes its position the origin, and gives the step there. */
  Displacement recentre() {
    Displacement step = get(POSITION);
    values[0] = 0;
    values[1] = 0;
    return step;
  }

  Spread spread(int part) {
    return new Spread(
        values[at(part, part)], values[at(part, part + 1)], values[at(part + 1, part + 1)]);
  }

  /** How ill another filter's velocity fits its own, in squared standard deviations. */
  double speedSurprise(Kalman other) {
    return spread(VELOCITY)
        .plus(other.spread(VELOCITY))
        .surprise(Steps.minus(get(VELOCITY), other.get(VELOCITY)));
  }

  /** Takes a measurement of the position or the velocity. */
  void update(int part, Displacement measured, Spread spread) {
    Displacement major = spread.majorAxis();
    for (Displacement axis : List.of(major, new Displacement(-major.north(), major.east()))) {
      update(part, axis, Steps.dot(measured, axis), spread.along(axis));
    }
  }

  /** Takes a measurement of one component, along a unit vector. */
  void update(int part, Displacement axis, double measured, double variance) {
    double[] shared = new double[4];
    for (int i = 0; i < 4; i++) {
      shared[i] = values[at(i, part)] * axis.east() + values[at(i, part + 1)] * axis.north();
    }
    double total = spread(part).along(axis) + variance;
    double innovation = measured - Steps.dot(get(part), axis);
    for (int i = 0; i < 4; i++) {
      values[i] += shared[i] / total * innovation;
      for (int j = 0; j < 4; j++) {
        values[at(i, j)] -= shared[i] * shared[j] / total;
      }
    }
  }
}
