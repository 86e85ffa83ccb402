package org.wayguard.surroundings.radar;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An ordered-statistic CFAR test (Rohling). A cell passes if it exceeds, by a factor, the upper
 * quartile of the reference cells round it; so a quarter of those may hold other targets. They lie
 * {@link Transform#APART}, which makes the factor exact for white noise in spite of the window.
 */
final class Cfar {
  /** Reference cells to each side. With 44 in all the loss is about half a decibel. */
  private static final int RANGE_REACH = 4;

  private static final int DOPPLER_REACH = 2;

  private final int[] dopplerSteps;
  private final int[] rangeSteps;
  private final int rank;
  private final double factor;

  /** For maps of this one's shape. */
  Cfar(RangeDoppler map, double falseAlarmRate) {
    int dopplerReach = reach(DOPPLER_REACH, map.dopplerBins);
    int rangeReach = reach(RANGE_REACH, map.rangeBins);
    int width = 2 * rangeReach + 1;
    int all = width * (2 * dopplerReach + 1);
    int[] cells = IntStream.range(0, all).filter(cell -> cell != all / 2).toArray();
    dopplerSteps =
        Arrays.stream(cells).map(cell -> Transform.APART * (cell / width - dopplerReach)).toArray();
    rangeSteps =
        Arrays.stream(cells).map(cell -> Transform.APART * (cell % width - rangeReach)).toArray();
    rank = 3 * cells.length / 4;
    factor = new FalseAlarms(map.antennas, cells.length, rank).factor(falseAlarmRate);
  }

  /** The outermost cells must also be apart the other way round the cycle. */
  private static int reach(int wanted, int bins) {
    return Math.min(wanted, (bins / Transform.APART - 1) / 2);
  }

  boolean passes(RangeDoppler map, int doppler, int range) {
    double limit = map.power(doppler, range) / factor;
    int spare = rangeSteps.length - rank;
    for (int i = 0; i < rangeSteps.length && spare >= 0; i++) {
      if (map.power(doppler + dopplerSteps[i], range + rangeSteps[i]) >= limit) {
        spare--;
      }
    }
    return spare >= 0;
  }

  /** The upper quartile of the reference cells. */
  double noise(RangeDoppler map, int doppler, int range) {
    double[] cells = new double[rangeSteps.length];
    Arrays.setAll(cells, i -> map.power(doppler + dopplerSteps[i], range + rangeSteps[i]));
    Arrays.sort(cells);
    return cells[rank - 1];
  }

  double factor() {
    return factor;
  }
}
