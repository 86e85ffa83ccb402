package org.wayguard.hmmstage.training;

import java.util.Arrays;

/**
 * A point on a receiver operating characteristic.
 *
 * @param hits the share of positives above the threshold
 * @param falseAlarms the share of negatives above it
 */
record Roc(double threshold, double hits, double falseAlarms) {
  /**
   * The point furthest above the diagonal (Youden's), halfway between two scores. Neither array may
   * be empty.
   */
  static Roc best(double[] positives, double[] negatives) {
    double[] high = Arrays.stream(positives).sorted().toArray();
    double[] low = Arrays.stream(negatives).sorted().toArray();
    Roc best = new Roc(Math.max(high[high.length - 1], low[low.length - 1]), 0, 0);
    int below = 0;
    for (int missed = 0; missed < high.length; missed++) {
      while (below < low.length && low[below] < high[missed]) {
        below++;
      }
      double hits = 1 - (double) missed / high.length;
      double falseAlarms = 1 - (double) below / low.length;
      if (hits - falseAlarms > best.hits - best.falseAlarms) {
        best = new Roc((low[below - 1] + high[missed]) / 2, hits, falseAlarms);
      }
    }
    return best;
  }
}
