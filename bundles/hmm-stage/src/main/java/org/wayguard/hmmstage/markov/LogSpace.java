package org.wayguard.hmmstage.markov;

import java.util.Arrays;

/** Sums of probabilities that are held as their natural logarithms, so that none underflows. */
public final class LogSpace {
  private LogSpace() {}

  /** The logarithm of the sum of the exponentials. */
  public static double sum(double... logs) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      greatest = Math.max(greatest, log);
    }
    if (greatest == Double.NEGATIVE_INFINITY) {
      return greatest;
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - greatest);
    }
    return greatest + Math.log(sum);
  }

  static double[] of(double[] probabilities) {
    return Arrays.stream(probabilities).map(Math::log).toArray();
  }
}
