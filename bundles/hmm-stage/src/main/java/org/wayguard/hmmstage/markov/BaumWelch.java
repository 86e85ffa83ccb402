package org.wayguard.hmmstage.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fits a model to sequences. It draws no random numbers. */
public final class BaumWelch {
  /** Expected counts below this say nothing, so what they would set is left as it is. */
  private static final double NEGLIGIBLE = 1e-200;

  /**
   * One round.
   *
   * @param logLikelihood of all sequences, under the model that the round began with
   */
  record Round(double logLikelihood, Hmm next) {}

  private final List<double[][]> sequences;
  private final double[] floors;

  /**
   * Prepares to fit.
   *
   * @param floors the least standard deviation of each dimension, of which the model gets as many
   */
  public BaumWelch(List<double[][]> sequences, double[] floors) {
    this.sequences = List.copyOf(sequences);
    this.floors = floors.clone();
  }

  /** A model in which any state can follow any other, after a fixed number of rounds. */
  public Hmm train(int states, int components, int rounds) {
    Hmm model = guess(states, components);
    for (int i = 0; i < rounds; i++) {
      model = round(model).next();
    }
    return model;
  }

  /** Splits the observations into a cluster for each state, and those into its components. */
  Hmm guess(int states, int components) {
    List<List<double[]>> clusters =
        split(sequences.stream().flatMap(Arrays::stream).toList(), states);
    List<State> guessed = new ArrayList<>();
    for (List<double[]> cluster : clusters) {
      double[] transitions = new double[clusters.size()];
      Arrays.fill(transitions, 0.5 / clusters.size());
      transitions[guessed.size()] += 0.5;
      List<Gaussian> mixture =
          split(cluster, components).stream()
              .map(part -> fit(part, (double) part.size() / cluster.size()))
              .toList();
      guessed.add(new State(1.0 / clusters.size(), transitions, mixture));
    }
    return new Hmm(guessed);
  }

  /** Cuts the widest cluster at the mean of its widest dimension, in floors, while there is one. */
  private List<List<double[]>> split(List<double[]> observations, int count) {
    List<List<double[]>> clusters = new ArrayList<>(List.of(observations));
    while (clusters.size() < count) {
      int widest = -1;
      int axis = 0;
      double most = 0;
      for (int c = 0; c < clusters.size(); c++) {
        double[] deviation = fit(clusters.get(c), 1).deviation();
        for (int d = 0; d < floors.length; d++) {
          double gain = clusters.get(c).size() * Math.log(deviation[d] / floors[d]);
          if (gain > most) {
            most = gain;
            widest = c;
            axis = d;
          }
        }
      }
      if (widest < 0) {
        break;
      }
      List<double[]> cluster = clusters.remove(widest);
      int along = axis;
      double middle = fit(cluster, 1).mean()[along];
      clusters.add(cluster.stream().filter(it -> it[along] < middle).toList());
      clusters.add(cluster.stream().filter(it -> it[along] >= middle).toList());
    }
    return clusters;
  }

  private Gaussian fit(List<double[]> observations, double weight) {
    Moments moments = new Moments(floors.length);
    observations.forEach(observation -> moments.add(observation, 1));
    return moments.fit(weight, floors);
  }

  /** Expectation and maximisation: Rabiner's equations 40 and 52 to 54, over many sequences. */
  Round round(Hmm model) {
    int n = model.states().size();
    List<Counts> counts = model.states().stream().map(state -> new Counts(state, n)).toList();
    double total = 0;
    for (double[][] sequence : sequences) {
      double[][] emissions = model.emissions(sequence);
      double[][] alpha = model.forward(emissions);
      double[][] beta = model.backward(emissions);
      double likelihood = LogSpace.sum(alpha[sequence.length - 1]);
      total += likelihood;
      for (int i = 0; i < n; i++) {
        Counts count = counts.get(i);
        count.first += Math.exp(alpha[0][i] + beta[0][i] - likelihood);
        for (int t = 0; t < sequence.length; t++) {
          count.emit(sequence[t], alpha[t][i] + beta[t][i] - likelihood - emissions[t][i]);
          if (t + 1 < sequence.length) {
            count.leave(alpha[t][i] - likelihood, emissions[t + 1], beta[t + 1]);
          }
        }
      }
    }
    return new Round(total, new Hmm(counts.stream().map(Counts::maximise).toList()));
  }

  /** The expected counts of one state. */
  private final class Counts {
    private final State state;
    private final double[] transitions;
    private final List<Moments> components;
    private double first;

    Counts(State state, int states) {
      this.state = state;
      transitions = new double[states];
      components = state.mixture().stream().map(unused -> new Moments(floors.length)).toList();
    }

    /** Counts an observation; {@code logShare} is ln (γ / b). */
    void emit(double[] observation, double logShare) {
      for (int m = 0; m < components.size(); m++) {
        double log = logShare + state.mixture().get(m).logDensity(observation);
        components.get(m).add(observation, Math.exp(log));
      }
    }

    /** Counts ξ; {@code logBefore} is ln (α / P), and the arrays are those of the next time. */
    void leave(double logBefore, double[] emissions, double[] beta) {
      for (int to = 0; to < transitions.length; to++) {
        transitions[to] += Math.exp(logBefore + state.logTransition(to) + emissions[to] + beta[to]);
      }
    }

    State maximise() {
      double left = Arrays.stream(transitions).sum();
      double visits = components.stream().mapToDouble(Moments::weight).sum();
      List<Gaussian> mixture =
          components.stream()
              .filter(moments -> moments.weight() > NEGLIGIBLE)
              .map(moments -> moments.fit(moments.weight() / visits, floors))
              .toList();
      return new State(
          first / sequences.size(),
          left > NEGLIGIBLE
              ? Arrays.stream(transitions).map(count -> count / left).toArray()
              : state.transitions(),
          mixture.isEmpty() ? state.mixture() : mixture);
    }
  }
}
