package org.wayguard.surroundings.lidar;

import java.util.Arrays;
import java.util.List;
import org.wayguard.surroundings.sensor.Footprint;

/**
 * The spatial index: the occupied cells of a square grid seen from above, ordered by row and then
 * by column, each with its points. It takes memory by points, and none for empty space.
 */
final class Grid {
  /** Metres; less than a person's width, and than the gap that parts two objects. */
  static final float CELL = 0.2f;

  private static final int SIDE = 2 * (int) (Cloud.REACH / CELL) + 4;

  /** The points, cell by cell. */
  final float[] x;

  final float[] y;
  final float[] z;

  private final int[] firstPoint;
  private final int[] row;
  private final int[] column;
  private final int[] firstCellOfRow = new int[SIDE + 1];
  private int cells;

  /** Indexes a cloud, but for the points of some vehicles. */
  Grid(Cloud cloud, List<Footprint> leftOut) {
    int[] order = sortedBy(cloud.x, sortedBy(cloud.y, outside(leftOut, cloud)));
    x = new float[order.length];
    y = new float[order.length];
    z = new float[order.length];
    firstPoint = new int[order.length + 1];
    row = new int[order.length];
    column = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      x[i] = cloud.x[order[i]];
      y[i] = cloud.y[order[i]];
      z[i] = cloud.z[order[i]];
      if (i == 0 || index(x[i]) != row[cells - 1] || index(y[i]) != column[cells - 1]) {
        row[cells] = index(x[i]);
        column[cells] = index(y[i]);
        firstCellOfRow[row[cells] + 1]++;
        firstPoint[cells++] = i;
      }
    }
    firstPoint[cells] = order.length;
    accumulate(firstCellOfRow);
  }

  private static int[] outside(List<Footprint> vehicles, Cloud cloud) {
    int count = cloud.size();
    int[] points = new int[count];
    Arrays.setAll(points, point -> point);
    for (Footprint vehicle : vehicles) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (!vehicle.covers(cloud.x[points[i]], cloud.y[points[i]])) {
          points[kept++] = points[i];
        }
      }
      count = kept;
    }
    return count == points.length ? points : Arrays.copyOf(points, count);
  }

  /** One pass of a radix sort. */
  private static int[] sortedBy(float[] coordinate, int[] points) {
    int[] next = new int[SIDE + 1];
    for (int point : points) {
      next[index(coordinate[point]) + 1]++;
    }
    accumulate(next);
    int[] sorted = new int[points.length];
    for (int point : points) {
      sorted[next[index(coordinate[point])]++] = point;
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  private static int index(float metres) {
    return (int) (metres / CELL + SIDE / 2f);
  }

  int cells() {
    return cells;
  }

  /** A cell's points are those from here up to the next cell's first. */
  int firstPoint(int cell) {
    return firstPoint[cell];
  }

  /**
   * Finds the cells within {@code reach} rows and columns of one, itself included.
   *
   * @param found takes them, and needs room for the whole square
   * @return how many there are
   */
  int around(int cell, int reach, int[] found) {
    int count = 0;
    int lastRow = Math.min(SIDE - 1, row[cell] + reach);
    for (int r = Math.max(0, row[cell] - reach); r <= lastRow; r++) {
      int end = firstCellOfRow[r + 1];
      int at = Arrays.binarySearch(column, firstCellOfRow[r], end, column[cell] - reach);
      for (at = at < 0 ? -at - 1 : at; at < end && column[at] <= column[cell] + reach; at++) {
        found[count++] = at;
      }
    }
    return count;
  }
}
