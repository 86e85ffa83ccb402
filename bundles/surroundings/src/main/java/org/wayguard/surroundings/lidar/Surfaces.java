package org.wayguard.surroundings.lidar;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Joins a vehicle's roof and side to its body. Rays that graze a surface land farther apart than
 * any radius that would keep two people apart: in lines across a roof, and in slivers along a side.
 * These slide over the vehicle as the view changes, so a track of one would have a false velocity.
 */
final class Surfaces {
  /** Metres; as long as a car's roof. */
  private static final double ROOF = 2.5;

  /** Metres; as long as a car. */
  private static final double LENGTH = 5;

  /** A beam that falls by less than this share of its way can skip a whole car. */
  private static final double SKIMMING = 0.03;

  /** Metres by which a line may lie above the one before it, as a roof does above a bonnet. */
  private static final double RISE = 0.6;

  /** Cells; a line is wider than a person. */
  private static final int NARROWEST = 4;

  private static final int REACH = (int) Math.ceil(LENGTH / Grid.CELL);

  private final Grid grid;
  private final Cells cells;
  private final double step;
  private final List<int[]> clusters;
  private final int[] clusterOf;
  private final int[] near = new int[(2 * REACH + 1) * (2 * REACH + 1)];

  /** Takes the angle between neighbouring points of one beam, in degrees. */
  Surfaces(Grid grid, Cells cells, double resolution, List<int[]> clusters) {
    this.grid = grid;
    this.cells = cells;
    this.clusters = clusters;
    step = Math.toRadians(resolution);
    clusterOf = new int[cells.count()];
    Arrays.fill(clusterOf, -1);
    for (int i = 0; i < clusters.size(); i++) {
      for (int cell : clusters.get(i)) {
        clusterOf[cell] = i;
      }
    }
  }

  /** The clusters, with each line and each sliver added to what it continues. */
  List<int[]> joined() {
    int[] parent = IntStream.range(0, clusters.size()).toArray();
    boolean[] sliver = new boolean[parent.length];
    int[][] walls = new int[parent.length][];
    for (int i = 0; i < parent.length; i++) {
      walls[i] = Arrays.stream(clusters.get(i)).filter(cell -> cells.upright[cell]).toArray();
      sliver[i] = walls[i].length > 0 && isSliver(walls[i]);
    }
    for (int i = 0; i < parent.length; i++) {
      int[] cluster = clusters.get(i);
      OptionalInt support = OptionalInt.empty();
      if (sliver[i]) {
        support = beforeSliver(nearest(walls[i]), sliver);
      } else if (walls[i].length == 0 && cluster.length >= NARROWEST) {
        support = beforeLine(cluster[cluster.length / 2]);
      }
      if (support.isPresent()) {
        parent[root(parent, i)] = root(parent, clusterOf[support.getAsInt()]);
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

  /** One column of rays, or a few on a surface that runs nearly along them. */
  private boolean isSliver(int[] wall) {
    int first = nearest(wall);
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    double depth = 0;
    for (int cell : wall) {
      across.accept(aside(first, cell));
      depth = Math.max(depth, cells.range(cell) - cells.range(first));
    }
    return across.getMax() - across.getMin()
        <= cells.range(first) * step / 2 + depth * Math.tan(Dbscan.GRAZING);
  }

  private int nearest(int[] some) {
    int nearest = some[0];
    for (int cell : some) {
      nearest = cells.range(cell) < cells.range(nearest) ? cell : nearest;
    }
    return nearest;
  }

  /** Metres by which a cell lies to the left of the ray to another. */
  private double aside(int ray, int cell) {
    return (cells.x[ray] * cells.y[cell] - cells.y[ray] * cells.x[cell]) / cells.range(ray);
  }

  /**
   * What the next column has hit: another sliver, or a face that is wider than a person. If a ray
   * has passed between the two, they are two things. A cell's mean lies up to half a cell inside
   * its body's edge.
   */
  private OptionalInt beforeSliver(int cell, boolean[] sliver) {
    double spacing = cells.range(cell) * step;
    return before(
        cell,
        LENGTH,
        other ->
            Math.abs(aside(cell, other)) <= 1.5 * spacing + Grid.CELL / 2
                && (sliver[clusterOf[other]] || isWide(other)));
  }

  private boolean isWide(int member) {
    return Arrays.stream(clusters.get(clusterOf[member]))
        .anyMatch(cell -> Math.abs(aside(member, cell)) >= NARROWEST * Grid.CELL);
  }

  /** What stands on the way to the sensor, if its top is as high. */
  private OptionalInt beforeLine(int cell) {
    boolean skims = Math.abs(cells.z[cell]) < SKIMMING * cells.range(cell);
    return before(
        cell,
        skims ? LENGTH : ROOF,
        other ->
            Math.abs(aside(cell, other)) <= Grid.CELL
                && Math.abs(cells.highest[cell] - cells.highest[other]) <= RISE);
  }

  /** The nearest fitting cell of another cluster, up to some metres nearer to the sensor. */
  private OptionalInt before(int cell, double gap, IntPredicate fits) {
    double range = cells.range(cell);
    OptionalInt best = OptionalInt.empty();
    double nearest = gap;
    int count = grid.around(cell, (int) Math.ceil(gap / Grid.CELL), near);
    for (int i = 0; i < count; i++) {
      int other = near[i];
      double before = range - cells.range(other);
      if (clusterOf[other] >= 0
          && clusterOf[other] != clusterOf[cell]
          && before > 0
          && before < nearest
          && fits.test(other)) {
        best = OptionalInt.of(other);
        nearest = before;
      }
    }
    return best;
  }
}
