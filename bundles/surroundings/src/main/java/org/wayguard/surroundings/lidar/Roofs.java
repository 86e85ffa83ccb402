package org.wayguard.surroundings.lidar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Joins a vehicle's roof to its body. Seen from a mast, the beams cross a roof in lines that lie
 * farther apart than any radius that would keep two people apart.
 */
final class Roofs {
  /** Metres; as long as a car's roof. */
  private static final double GAP = 2.5;

  /** Metres by which a line may lie above the one before it, as a roof does above a bonnet. */
  private static final double RISE = 0.6;

  /** Cells; a line is wider than a person. */
  private static final int NARROWEST = 4;

  private static final int REACH = (int) Math.ceil(GAP / Grid.CELL);

  private final Grid grid;
  private final Cells cells;
  private final int[] near = new int[(2 * REACH + 1) * (2 * REACH + 1)];

  Roofs(Grid grid, Cells cells) {
    this.grid = grid;
    this.cells = cells;
  }

  /** The clusters, with each flat one added to what stands just before it at its height. */
  List<int[]> joined(List<int[]> clusters) {
    int[] clusterOf = new int[cells.count()];
    Arrays.fill(clusterOf, -1);
    for (int i = 0; i < clusters.size(); i++) {
      for (int cell : clusters.get(i)) {
        clusterOf[cell] = i;
      }
    }
    int[] parent = IntStream.range(0, clusters.size()).toArray();
    for (int i = 0; i < parent.length; i++) {
      int[] line = clusters.get(i);
      if (line.length >= NARROWEST && Arrays.stream(line).noneMatch(cell -> cells.upright[cell])) {
        OptionalInt support = support(line[line.length / 2], clusterOf);
        if (support.isPresent()) {
          parent[root(parent, i)] = root(parent, clusterOf[support.getAsInt()]);
        }
      }
    }
    Map<Integer, int[]> joined = new TreeMap<>();
    for (int i = 0; i < parent.length; i++) {
      joined.merge(
          root(parent, i),
          clusters.get(i),
          (a, b) -> IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray());
    }
    return List.copyOf(joined.values());
  }

  private static int root(int[] parent, int cluster) {
    int root = cluster;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }

  /** The nearest cell of another cluster on the way to the sensor, if its top is as high. */
  private OptionalInt support(int cell, int[] clusterOf) {
    double range = cells.range(cell);
    OptionalInt best = OptionalInt.empty();
    double nearest = GAP;
    int count = grid.around(cell, REACH, near);
    for (int i = 0; i < count; i++) {
      int other = near[i];
      double before = range - cells.range(other);
      double aside = (cells.x[cell] * cells.y[other] - cells.y[cell] * cells.x[other]) / range;
      if (clusterOf[other] >= 0
          && clusterOf[other] != clusterOf[cell]
          && before > 0
          && before < nearest
          && Math.abs(aside) <= Grid.CELL
          && Math.abs(cells.highest[cell] - cells.highest[other]) <= RISE) {
        best = OptionalInt.of(other);
        nearest = before;
      }
    }
    return best;
  }
}
