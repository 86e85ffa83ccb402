package org.wayguard.hmmstage.markov;

import java.util.List;

/** A model λ = (A, B, π). A sequence is an array of observations, and is never empty. */
public record Hmm(List<State> states) {
  public Hmm {
    states = List.copyOf(states);
  }

  /** ln P(sequence | λ), by the forward algorithm. */
  public double logLikelihood(double[][] sequence) {
    return LogSpace.sum(forward(emissions(sequence))[sequence.length - 1]);
  }

  /** ln b, by time and state. */
  double[][] emissions(double[][] sequence) {
    double[][] emissions = new double[sequence.length][states.size()];
    for (int t = 0; t < sequence.length; t++) {
      for (int i = 0; i < states.size(); i++) {
        emissions[t][i] = states.get(i).logEmission(sequence[t]);
      }
    }
    return emissions;
  }

  /** ln α: the probability of the observations up to a time, and of a state then. */
  double[][] forward(double[][] emissions) {
    int n = states.size();
    double[][] alpha = new double[emissions.length][n];
    double[] terms = new double[n];
    for (int i = 0; i < n; i++) {
      alpha[0][i] = Math.log(states.get(i).initial()) + emissions[0][i];
    }
    for (int t = 1; t < emissions.length; t++) {
      for (int to = 0; to < n; to++) {
        for (int from = 0; from < n; from++) {
          terms[from] = alpha[t - 1][from] + states.get(from).logTransition(to);
        }
        alpha[t][to] = LogSpace.sum(terms) + emissions[t][to];
      }
    }
    return alpha;
  }

  /** ln β: the probability of the observations after a time, given a state then. */
  double[][] backward(double[][] emissions) {
    int n = states.size();
    double[][] beta = new double[emissions.length][n];
    double[] terms = new double[n];
    for (int t = emissions.length - 2; t >= 0; t--) {
      for (int from = 0; from < n; from++) {
        for (int to = 0; to < n; to++) {
          terms[to] = states.get(from).logTransition(to) + emissions[t + 1][to] + beta[t + 1][to];
        }
        beta[t][from] = LogSpace.sum(terms);
      }
    }
    return beta;
  }
}
