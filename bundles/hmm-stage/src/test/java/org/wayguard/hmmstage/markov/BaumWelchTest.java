package org.wayguard.hmmstage.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are sums over every path of states and components, in plain arithmetic. */
class BaumWelchTest {
  private static final double[] PI = {0.6, 0.3, 0.1};
  private static final double[][] A = {{0.7, 0.3, 0}, {0.2, 0.5, 0.3}, {0.1, 0.1, 0.8}};
  private static final double[][] WEIGHT = {{0.5, 0.5}, {0.9, 0.1}, {0.3, 0.7}};
  private static final double[][][] MEAN = {{{0, 1}, {1, 0}}, {{2, 2}, {3, -1}}, {{-1, 0}, {4, 1}}};
  private static final double[][][] SIGMA = {
    {{1, 2}, {0.7, 1}}, {{1, 1}, {2, 0.8}}, {{1.5, 1}, {1, 3}}
  };
  private static final List<double[][]> SEQUENCES =
      List.of(
          new double[][] {{0.2, 0.8}, {1.7, 1.1}, {2.9, -0.4}, {3.6, 1.9}, {-0.8, 0.3}},
          new double[][] {{2.2, 1.4}, {0.4, -0.6}, {1.1, 2.5}},
          new double[][] {{0.9, 0.1}});

  /** One way through the model: at each time a state and a component. */
  private record Way(List<Integer> state, List<Integer> component, double probability) {}

  @Test
  void theForwardAlgorithmSumsAllPaths() {
    for (double[][] sequence : SEQUENCES) {
      assertThat(model().logLikelihood(sequence))
          .isCloseTo(Math.log(total(sequence)), within(1e-11));
    }
  }

  @Test
  void aLongAndStrangeSequenceDoesNotUnderflow() {
    Gaussian standard = new Gaussian(1, new double[] {0}, new double[] {1});
    State either = new State(0.5, new double[] {0.5, 0.5}, List.of(standard));
    double[][] sequence = Collections.nCopies(1000, new double[] {100}).toArray(double[][]::new);
    // ln of the standard normal density at 100 is −5000.9189385332.
    assertThat(new Hmm(List.of(either, either)).logLikelihood(sequence))
        .isCloseTo(-5_000_918.938_533_2, within(1e-4));
  }

  @Test
  void oneRoundGivesTheExpectedCountsOverAllPaths() {
    double[] first = new double[3];
    double[][] moves = new double[3][3];
    double[][] visits = new double[3][2];
    double[][][][] powers = new double[3][2][2][2];
    for (double[][] sequence : SEQUENCES) {
      double total = total(sequence);
      for (Way way : ways(sequence)) {
        double share = way.probability() / total;
        first[way.state().get(0)] += share;
        for (int t = 0; t < sequence.length; t++) {
          int i = way.state().get(t);
          int m = way.component().get(t);
          if (t > 0) {
            moves[way.state().get(t - 1)][i] += share;
          }
          visits[i][m] += share;
          for (int d = 0; d < 2; d++) {
            powers[i][m][d][0] += share * sequence[t][d];
            powers[i][m][d][1] += share * sequence[t][d] * sequence[t][d];
          }
        }
      }
    }

    Hmm next = new BaumWelch(SEQUENCES, new double[] {1e-6, 1e-6}).round(model()).next();

    for (int i = 0; i < 3; i++) {
      State state = next.states().get(i);
      double left = Arrays.stream(moves[i]).sum();
      assertThat(state.initial()).isCloseTo(first[i] / 3, within(1e-9));
      assertThat(state.transitions())
          .containsExactly(Arrays.stream(moves[i]).map(it -> it / left).toArray(), within(1e-9));
      for (int m = 0; m < 2; m++) {
        Gaussian part = state.mixture().get(m);
        assertThat(part.weight())
            .isCloseTo(visits[i][m] / (visits[i][0] + visits[i][1]), within(1e-9));
        for (int d = 0; d < 2; d++) {
          double mean = powers[i][m][d][0] / visits[i][m];
          assertThat(part.mean()[d]).isCloseTo(mean, within(1e-9));
          assertThat(part.deviation()[d])
              .isCloseTo(Math.sqrt(powers[i][m][d][1] / visits[i][m] - mean * mean), within(1e-9));
        }
      }
    }
  }

  /** The second dimension takes few values, so the floors come into play. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theLikelihoodNeverFalls(long seed) {
    Random random = new Random(seed);
    List<double[][]> sequences = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      sequences.add(
          IntStream.range(0, 1 + random.nextInt(10))
              .mapToObj(t -> new double[] {t + random.nextGaussian(), random.nextInt(2)})
              .toArray(double[][]::new));
    }
    BaumWelch fitting = new BaumWelch(sequences, new double[] {0.2, 0.2});
    Hmm model = fitting.guess(4, 2);
    List<Double> likelihoods = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      BaumWelch.Round round = fitting.round(model);
      likelihoods.add(round.logLikelihood() + i * 1e-9);
      model = round.next();
    }
    assertThat(likelihoods).isSorted();
    assertThat(likelihoods.get(29)).isGreaterThan(likelihoods.get(0) + 10);
  }

  @Test
  void observationsThatAreAllAlikeGiveOneStateAtItsFloor() {
    List<double[][]> alike = Collections.nCopies(5, new double[][] {{7}, {7}});
    Hmm model = new BaumWelch(alike, new double[] {0.5}).train(6, 3, 5);
    assertThat(model.states()).hasSize(1);
    assertThat(model.states().get(0).mixture().get(0).deviation()).containsExactly(0.5);
  }

  private static Hmm model() {
    return new Hmm(
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new State(
                        PI[i],
                        A[i],
                        List.of(
                            new Gaussian(WEIGHT[i][0], MEAN[i][0], SIGMA[i][0]),
                            new Gaussian(WEIGHT[i][1], MEAN[i][1], SIGMA[i][1]))))
            .toList());
  }

  private static double total(double[][] sequence) {
    return ways(sequence).stream().mapToDouble(Way::probability).sum();
  }

  private static List<Way> ways(double[][] sequence) {
    List<Way> ways = new ArrayList<>();
    for (int code = 0; code < Math.pow(6, sequence.length); code++) {
      List<Integer> state = new ArrayList<>();
      List<Integer> component = new ArrayList<>();
      double probability = 1;
      for (int t = 0, rest = code; t < sequence.length; t++, rest /= 6) {
        int i = rest % 6 / 2;
        int m = rest % 2;
        state.add(i);
        component.add(m);
        probability *= (t == 0 ? PI[i] : A[state.get(t - 1)][i]) * WEIGHT[i][m];
        for (int d = 0; d < 2; d++) {
          double z = (sequence[t][d] - MEAN[i][m][d]) / SIGMA[i][m][d];
          probability *= Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / SIGMA[i][m][d];
        }
      }
      ways.add(new Way(state, component, probability));
    }
    return ways;
  }
}
