package org.wayguard.hmmstage.markov;

/** One weighted component of a mixture, whose dimensions are independent. */
public final class Gaussian {
  private final double weight;
  private final double[] mean;
  private final double[] deviation;
  private final double logPeak;

  /** A component with a mean and a standard deviation for each dimension. */
  public Gaussian(double weight, double[] mean, double[] deviation) {
    this.weight = weight;
    this.mean = mean.clone();
    this.deviation = deviation.clone();
    double log = Math.log(weight);
    for (double sigma : deviation) {
      log -= Math.log(sigma * Math.sqrt(2 * Math.PI));
    }
    logPeak = log;
  }

  public double weight() {
    return weight;
  }

  public double[] mean() {
    return mean.clone();
  }

  public double[] deviation() {
    return deviation.clone();
  }

  /** The logarithm of weight times density. It looks at as many values as it has dimensions. */
  double logDensity(double[] observation) {
    double squares = 0;
    for (int d = 0; d < mean.length; d++) {
      double z = (observation[d] - mean[d]) / deviation[d];
      squares += z * z;
    }
    return logPeak - squares / 2;
  }
}
