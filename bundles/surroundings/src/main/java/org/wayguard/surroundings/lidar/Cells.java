package org.wayguard.surroundings.lidar;

/** What the ground's search needs to know of each cell of a grid. */
final class Cells {
  /** Metres; more than a kerb, and than the steepest ground rises to the next cell. */
  private static final float RISE = 0.3f;

  /** What hangs higher than this over a point, such as a branch, does not stand on it. */
  private static final float OVERHEAD = 2;

  /** The mean of each cell's points. */
  final float[] x;

  final float[] y;
  final float[] z;
  final float[] lowest;
  final float[] highest;

  /** Whether something rises from the cell, so that it is no sample of the ground. */
  final boolean[] upright;

  Cells(Grid grid) {
    int count = grid.cells();
    x = new float[count];
    y = new float[count];
    z = new float[count];
    lowest = new float[count];
    highest = new float[count];
    upright = new boolean[count];
    for (int cell = 0; cell < count; cell++) {
      summarise(grid, cell);
    }
    int[] near = new int[9];
    for (int cell = 0; cell < count; cell++) {
      upright[cell] = rises(grid, cell, lowest[cell]);
      int neighbours = upright[cell] ? 0 : grid.around(cell, 1, near);
      for (int i = 0; i < neighbours && !upright[cell]; i++) {
        upright[cell] = rises(grid, near[i], lowest[cell]);
      }
    }
  }

  private void summarise(Grid grid, int cell) {
    int from = grid.firstPoint(cell);
    int to = grid.firstPoint(cell + 1);
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    float low = grid.z[from];
    float high = low;
    for (int i = from; i < to; i++) {
      sumX += grid.x[i];
      sumY += grid.y[i];
      sumZ += grid.z[i];
      low = Math.min(low, grid.z[i]);
      high = Math.max(high, grid.z[i]);
    }
    x[cell] = (float) (sumX / (to - from));
    y[cell] = (float) (sumY / (to - from));
    z[cell] = (float) (sumZ / (to - from));
    lowest[cell] = low;
    highest[cell] = high;
  }

  private boolean rises(Grid grid, int cell, float foot) {
    if (highest[cell] > foot + RISE) {
      for (int i = grid.firstPoint(cell); i < grid.firstPoint(cell + 1); i++) {
        if (grid.z[i] > foot + RISE && grid.z[i] < foot + OVERHEAD) {
          return true;
        }
      }
    }
    return false;
  }

  int count() {
    return x.length;
  }

  double range(int cell) {
    return Math.sqrt(x[cell] * x[cell] + y[cell] * y[cell]);
  }
}
