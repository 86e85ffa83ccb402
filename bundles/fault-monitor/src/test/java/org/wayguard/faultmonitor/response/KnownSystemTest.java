package org.wayguard.faultmonitor.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.Drives;

/** Two inputs and two outputs through resonators, whose response is known in closed form. */
class KnownSystemTest {
  private static final double RATE = 500;
  private static final double RADIUS = 0.98;
  private static final double[] HERTZ = {22, 61};
  private static final double[][] WEIGHTS = {{1, -0.5}, {0.3, 2}};
  private static final int SETTLED = 1000;

  private static double pole(int output) {
    return 2 * RADIUS * Math.cos(2 * Math.PI * HERTZ[output] / RATE);
  }

  /** y(t) = pole·y(t − 1) − radius²·y(t − 2) + Σ weight·u(t − 1), seen with an offset. */
  private static double[][] drive(int count, double noise, SplittableRandom random) {
    double[][] x = new double[4][SETTLED + count];
    for (int t = 2; t < x[0].length; t++) {
      x[0][t] = random.nextGaussian();
      x[1][t] = 0.7 * x[0][t] + 0.7 * random.nextGaussian();
      for (int o = 0; o < 2; o++) {
        x[2 + o][t] =
            pole(o) * x[2 + o][t - 1]
                - RADIUS * RADIUS * x[2 + o][t - 2]
                + WEIGHTS[o][0] * x[0][t - 1]
                + WEIGHTS[o][1] * x[1][t - 1];
      }
    }
    for (double[] channel : x) {
      double rms = Math.sqrt(Arrays.stream(channel).map(v -> v * v).average().orElseThrow());
      Arrays.setAll(channel, t -> channel[t] + 9.81 + noise * rms * random.nextGaussian());
    }
    return x;
  }

  /** The RMS error over the RMS response, in ten windows. */
  private static double error(Method method, int window, double noise) throws BadInputException {
    Analysis analysis =
        Analysis.of(List.of("a", "b"), List.of("c", "d"), RATE, window, method).checked();
    SplittableRandom random = new SplittableRandom(1);
    double wrong = 0;
    double size = 0;
    for (int round = 0; round < 10; round++) {
      Response response = analysis.estimator().estimate(drive(window, noise, random), SETTLED);
      List<Pool> pools = Pool.each(analysis);
      for (int f = 0; f < pools.size(); f++) {
        pools.get(f).add(response, 1);
        ZMatrixRMaj gain = pools.get(f).mean();
        double w = 2 * Math.PI * analysis.frequency(f) / RATE;
        for (int k = 0; k < 4; k++) {
          int o = k / 2;
          Complex_F64 truth =
              new Complex_F64(WEIGHTS[o][k % 2], 0)
                  .divide(
                      new Complex_F64(
                          (1 + RADIUS * RADIUS) * Math.cos(w) - pole(o),
                          (1 - RADIUS * RADIUS) * Math.sin(w)));
          wrong +=
              truth
                  .minus(new Complex_F64(gain.getReal(k % 2, o), gain.getImag(k % 2, o)))
                  .getMagnitude2();
          size += truth.getMagnitude2();
        }
      }
    }
    double error = Math.sqrt(wrong / size);
    Drives.figure(
        "known system, %s, %d samples, noise %.2f: %.4f %%", method, window, noise, 100 * error);
    return error;
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 1001, 4096})
  void matchesItWithoutNoiseWhereEtfeLeaks(int window) throws BadInputException {
    assertThat(error(Method.LRM, window, 0)).isLessThan(1e-4);
    assertThat(error(Method.ARX, window, 0)).isLessThan(1e-4);
    assertThat(error(Method.ETFE, window, 0)).isBetween(0.01, 1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 1001, 4096})
  void beatsEtfeWithNoise(int window) throws BadInputException {
    assertThat(error(Method.LRM, window, 0.03))
        .isLessThan(0.06)
        .isLessThan(error(Method.ETFE, window, 0.03) / 2);
    assertThat(error(Method.ARX, window, 0.03)).isLessThan(0.2);
  }

  @Test
  void startsNoThreadForALongTransform() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Analysis.of(List.of("a", "b"), List.of("c", "d"), RATE, 1 << 15, Method.LRM)
        .estimator()
        .estimate(drive(1 << 15, 0, new SplittableRandom(1)), 0);
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Test
  void adaptsTheBandAndTheLocalWindow() throws BadInputException {
    List<String> six = List.of("1", "2", "3", "4", "5", "6");
    Analysis paper = Analysis.of(six.subList(0, 4), List.of("y"), 500, 4096, Method.LRM).checked();
    assertThat(List.of(paper.low(), paper.high())).containsExactly(4.0, 100.0);
    assertThat(List.of(paper.frequencies(), paper.order(), paper.bins()))
        .containsExactly(20, 3, 31);
    Analysis slow = Analysis.of(six, List.of("y"), 100, 512, Method.LRM).checked();
    assertThat(slow.high()).isEqualTo(40);
    assertThat(slow.bins()).isEqualTo(39);
    assertThatThrownBy(() -> slow.withBand(4, 100, 20).checked())
        .hasMessageContaining("under 50 Hz");
    assertThatThrownBy(() -> slow.withBins(31).checked()).hasMessageContaining("31 unknowns");
  }
}
