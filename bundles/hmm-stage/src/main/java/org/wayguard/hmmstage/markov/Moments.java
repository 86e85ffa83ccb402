package org.wayguard.hmmstage.markov;

/** The weighted mean and variance of some observations. */
final class Moments {
  private final double[] sum;
  private final double[] squares;
  private double weight;

  Moments(int dimensions) {
    sum = new double[dimensions];
    squares = new double[dimensions];
  }

  void add(double[] observation, double share) {
    weight += share;
    for (int d = 0; d < sum.length; d++) {
      sum[d] += share * observation[d];
      squares[d] += share * observation[d] * observation[d];
    }
  }

  double weight() {
    return weight;
  }

  /** The most likely Gaussian among those that are no narrower than {@code floors}. */
  Gaussian fit(double mixtureWeight, double[] floors) {
    double[] mean = new double[sum.length];
    double[] deviation = new double[sum.length];
    for (int d = 0; d < sum.length; d++) {
      mean[d] = sum[d] / weight;
      double variance = squares[d] / weight - mean[d] * mean[d];
      deviation[d] = Math.sqrt(Math.max(variance, floors[d] * floors[d]));
    }
    return new Gaussian(mixtureWeight, mean, deviation);
  }
}
