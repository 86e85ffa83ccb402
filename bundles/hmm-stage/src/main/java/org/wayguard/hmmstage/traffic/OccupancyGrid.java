package org.wayguard.hmmstage.traffic;

import org.wayguard.hmmstage.traffic.Course.Pose;

/**
 * The stretch of the next lane that a vehicle needs in order to pull out: figure 2 of MARV-X. It
 * moves along with the vehicle, and grows with its speed.
 */
final class OccupancyGrid {
  private static final int ROWS = 12;
  private static final int COLUMNS = 3;

  /**
   * Seconds ahead at which the paths of others are looked at, until the vehicle would be across.
   */
  private static final double[] HORIZONS = {0, 1, 2, 3};

  /** A vehicle claims its length and a gap before and behind: metres, and seconds of travel. */
  private static final double LENGTH = 5;

  private static final double HEADWAY = 0.6;

  /** The error of a place that is predicted: metres, and their growth in a second. */
  private static final double BLUR = 0.5;

  private static final double BLUR_ALONG = 1;
  private static final double BLUR_ACROSS = 0.2;

  private final Pose vehicle;
  private final double centre;
  private final double reach;
  private final double[][] occupied = new double[ROWS][COLUMNS];

  /** An empty grid beside a vehicle, on the lane whose middle is {@code centre} to the left. */
  OccupancyGrid(Pose vehicle, double centre) {
    this.vehicle = vehicle;
    this.centre = centre;
    reach = LENGTH + HEADWAY * Math.abs(vehicle.forward());
  }

  /** Blocks each cell as surely as another vehicle's predicted path claims it at some time. */
  void add(Pose other) {
    for (double seconds : HORIZONS) {
      Pose then = other.after(seconds);
      double ahead = then.along() - vehicle.after(seconds).along();
      double[] across = new double[COLUMNS];
      for (int column = 0; column < COLUMNS; column++) {
        double cell = centre + Lane.WIDTH * ((column + 0.5) / COLUMNS - 0.5);
        across[column] = claim(cell - then.left(), Lane.WIDTH / 2, BLUR + BLUR_ACROSS * seconds);
      }
      for (int row = 0; row < ROWS; row++) {
        double cell = reach * (2 * (row + 0.5) / ROWS - 1);
        double along = claim(cell - ahead, reach, BLUR + BLUR_ALONG * seconds);
        for (int column = 0; column < COLUMNS; column++) {
          occupied[row][column] = Math.max(occupied[row][column], along * across[column]);
        }
      }
    }
  }

  /** The chance that a blurred extent covers a point; the logistic curve stands for the normal. */
  private static double claim(double distance, double extent, double blur) {
    return 1 / (1 + Math.exp(1.702 * (Math.abs(distance) - extent) / blur));
  }

  /** Equation 2: f, from 0 where the lane is taken to 1 where it is free. */
  double freeSpace() {
    double sum = 0;
    for (double[] row : occupied) {
      for (double cell : row) {
        sum += cell;
      }
    }
    return 1 - sum / (ROWS * COLUMNS);
  }
}
