package org.wayguard.faultmonitor.baseline;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/** What one channel's samples look like, before any model is fitted. */
final class Level {
  /** Larger numbers are markers for a missing value, and would overflow. */
  private static final double LARGEST = 1e30;

  /** The distinct values at either end that show how finely the channel resolves. */
  private static final int TAIL = 8;

  /** Ties at the extremes that chance gives less often than this mean clipping. */
  private static final double LOG_CHANCE = Math.log(1e-7);

  final boolean complete;

  /** The standard deviation. */
  final double spread;

  /** The standard deviation in each short block. */
  final double[] blocks;

  /** The most equal samples in a row, and whether those are zeros. */
  final int longestRun;

  final boolean runOfZeros;
  final boolean clipped;

  private Level(double[] samples, int block) {
    int changes = 0;
    int longest = 0;
    double held = 0;
    boolean finite = true;
    for (int i = 0, run = 0; i < samples.length; i++) {
      finite &= Math.abs(samples[i]) < LARGEST;
      run = i > 0 && samples[i] == samples[i - 1] ? run + 1 : 1;
      changes += run == 1 ? 1 : 0;
      if (run > longest) {
        longest = run;
        held = samples[i];
      }
    }
    complete = finite;
    longestRun = longest;
    runOfZeros = held == 0;
    spread = spread(samples, 0, samples.length);
    blocks = new double[samples.length / block];
    Arrays.setAll(
        blocks, b -> spread(samples, samples.length - (b + 1) * block, samples.length - b * block));
    // A channel that is sampled more slowly than it is stored repeats every value.
    double repeats = (double) samples.length / changes;
    clipped =
        complete && tieChance(samples, 1, repeats) + tieChance(samples, -1, repeats) < LOG_CHANCE;
  }

  static List<Level> of(double[][] samples, int window) {
    return Arrays.stream(samples).map(channel -> new Level(channel, block(window))).toList();
  }

  /** The samples in a block. */
  static int block(int window) {
    return Math.max(32, window / 64);
  }

  double quietestBlock() {
    return Arrays.stream(blocks).min().orElseThrow();
  }

  double meanBlock() {
    return Arrays.stream(blocks).average().orElseThrow();
  }

  private static double spread(double[] samples, int from, int to) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double value = samples[i] - samples[from];
      sum += value;
      squares += value * value;
    }
    return Math.sqrt(Math.max(0, squares - sum * sum / (to - from)) / (to - from));
  }

  /**
   * The logarithm of the chance that rounding alone puts so many samples on the extreme value. Near
   * the extreme of a window, a normal density falls by e in a quarter of a standard deviation.
   */
  private double tieChance(double[] samples, int sign, double repeats) {
    TreeMap<Double, Integer> tail = new TreeMap<>();
    double bar = Double.NEGATIVE_INFINITY;
    for (double sample : samples) {
      double value = sign * sample + 0.0;
      if (value >= bar) {
        tail.merge(value, 1, Integer::sum);
        if (tail.size() > TAIL) {
          tail.pollFirstEntry();
          bar = tail.firstKey();
        }
      }
    }
    double step = Double.POSITIVE_INFINITY;
    for (double value : tail.tailMap(tail.firstKey(), false).keySet()) {
      step = Math.min(step, value - requireNonNull(tail.lowerKey(value)));
    }
    int ties = tail.pollLastEntry().getValue();
    return tail.isEmpty() || ties <= 2 * tail.lastEntry().getValue()
        ? 0
        : Math.max(0, ties / repeats - 1) * Math.log(Math.min(0.5, 4 * step / spread));
  }
}
