package org.wayguard.surroundings.radar;

import java.util.Arrays;

/**
 * The false-alarm rate of an ordered-statistic CFAR. Noise summed over A antennas is Gamma(A), with
 * the tail Q(y) = e^−y Σ y^i / i! for i below A. A cell exceeds T times the k-th smallest of N
 * others with the probability ∫ Q(T·y) dG(y), where G(y) is the chance that at least k are below y.
 */
final class FalseAlarms {
  /** The integral runs over ln(y / A) in these steps, which resolve even 256 antennas' spread. */
  private static final double STEP = 0.002;

  private static final double LOWEST = -8;
  private static final double HIGHEST = 3;

  private final int antennas;
  private final double[] levels = new double[(int) ((HIGHEST - LOWEST) / STEP)];
  private final double[] weights = new double[levels.length];

  FalseAlarms(int antennas, int cells, int rank) {
    this.antennas = antennas;
    Arrays.setAll(levels, i -> antennas * Math.exp(LOWEST + i * STEP));
    // The density of the order statistic, F^(k−1) · Q^(N−k) · f, times y for the step in ln y.
    Arrays.setAll(
        weights,
        i -> {
          double y = levels[i];
          double tail = tail(y);
          return Math.pow(1 - tail, rank - 1)
              * Math.pow(tail, cells - rank)
              * Math.exp(antennas * (Math.log(y / antennas) + 1) - y);
        });
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / sum);
  }

  /** The T that gives a rate. */
  double factor(double rate) {
    double low = 0.1;
    double high = 1e4;
    while (high / low > 1 + 1e-5) {
      double middle = Math.sqrt(low * high);
      if (rate(middle) > rate) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double rate(double factor) {
    double rate = 0;
    for (int i = 0; i < levels.length; i++) {
      rate += weights[i] > 1e-20 ? weights[i] * tail(factor * levels[i]) : 0;
    }
    return rate;
  }

  private double tail(double y) {
    double term = Math.exp(-y);
    double sum = term;
    for (int i = 1; i < antennas; i++) {
      term *= y / i;
      sum += term;
    }
    return Math.min(1, sum);
  }
}
