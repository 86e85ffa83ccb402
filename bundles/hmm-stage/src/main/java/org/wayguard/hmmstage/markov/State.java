package org.wayguard.hmmstage.markov;

import java.util.List;

/** A hidden state: how likely it comes first, where it leads, and what it emits. */
public final class State {
  private final double initial;
  private final double[] transitions;
  private final double[] logTransitions;
  private final List<Gaussian> mixture;

  /** A state with π, its row of A, and its B. */
  public State(double initial, double[] transitions, List<Gaussian> mixture) {
    this.initial = initial;
    this.transitions = transitions.clone();
    this.mixture = List.copyOf(mixture);
    logTransitions = LogSpace.of(transitions);
  }

  public double initial() {
    return initial;
  }

  public double[] transitions() {
    return transitions.clone();
  }

  public List<Gaussian> mixture() {
    return mixture;
  }

  double logTransition(int to) {
    return logTransitions[to];
  }

  double logEmission(double[] observation) {
    double[] terms = new double[mixture.size()];
    for (int m = 0; m < terms.length; m++) {
      terms[m] = mixture.get(m).logDensity(observation);
    }
    return LogSpace.sum(terms);
  }
}
