package org.wayguard.surroundings.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * DBSCAN (Ester and others, 1996) seen from above, on the cells of a grid, each weighted by its
 * points. Its radius grows and its least count falls with range, as the beams spread.
 */
final class Dbscan {
  /** Metres; two people an arm's length apart are two objects. */
  private static final double MIN_RADIUS = 0.5;

  /** Less than the gap between cars in neighbouring lanes, with their own width. */
  private static final double MAX_RADIUS = 3;

  /** A surface stays whole down to this angle with the beam. */
  static final double GRAZING = Math.toRadians(15);

  /** Metres; one beam across a thing of this width makes a cluster. */
  private static final double NARROWEST = 0.3;

  /** One or two stray returns are dust or rain. */
  private static final int FEWEST = 3;

  private static final int MOST = 6;

  private final Grid grid;
  private final Cells cells;
  private final double step;
  private final int[] near = new int[(int) Math.pow(2 * Math.ceil(MAX_RADIUS / Grid.CELL) + 3, 2)];

  /** Takes the angle between neighbouring points of one beam, in degrees. */
  Dbscan(Grid grid, Cells cells, double resolution) {
    this.grid = grid;
    this.cells = cells;
    step = Math.toRadians(resolution);
  }

  /** The cells of each cluster. */
  List<int[]> clusters() {
    List<int[]> clusters = new ArrayList<>();
    boolean[] taken = new boolean[cells.count()];
    int[] queue = new int[cells.count()];
    for (int seed = 0; seed < taken.length; seed++) {
      if (taken[seed] || reachedFrom(seed) == 0) {
        continue;
      }
      int size = 0;
      queue[size++] = seed;
      taken[seed] = true;
      for (int at = 0; at < size; at++) {
        int reached = reachedFrom(queue[at]);
        for (int i = 0; i < reached; i++) {
          if (!taken[near[i]]) {
            taken[near[i]] = true;
            queue[size++] = near[i];
          }
        }
      }
      clusters.add(Arrays.copyOf(queue, size));
    }
    return clusters;
  }

  /** Puts a core cell's neighbours into {@link #near} and counts them; 0 for any other cell. */
  private int reachedFrom(int cell) {
    double spacing = cells.range(cell) * step;
    double radius = Math.min(MAX_RADIUS, Math.max(MIN_RADIUS, spacing / Math.sin(GRAZING)));
    int candidates = grid.around(cell, (int) Math.ceil(radius / Grid.CELL), near);
    int count = 0;
    int points = 0;
    for (int i = 0; i < candidates; i++) {
      int other = near[i];
      double dx = cells.x[other] - cells.x[cell];
      double dy = cells.y[other] - cells.y[cell];
      if (dx * dx + dy * dy <= radius * radius) {
        near[count++] = other;
        points += grid.firstPoint(other + 1) - grid.firstPoint(other);
      }
    }
    return points >= Math.max(FEWEST, Math.min(MOST, NARROWEST / spacing)) ? count : 0;
  }
}
