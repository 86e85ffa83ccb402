package org.wayguard.faultmonitor.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.ground.Health;

class LimitsTest {
  /** From tables of Student's distribution. */
  @ParameterizedTest
  @CsvSource({"0.001,4,7.173", "0.0005,10,4.587", "0.025,30,2.042", "0.00001,1000000,4.265"})
  void studentsQuantile(double chance, double freedom, double t) {
    assertThat(Limits.student(chance, freedom)).isCloseTo(t, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 30})
  void widelyScatteredValuesExceedTheLimitAtTheStatedRate(int count) {
    SplittableRandom random = new SplittableRandom(1);
    int alarms = 0;
    for (int round = 0; round < 20_000; round++) {
      double[] t =
          IntStream.range(0, count + 1)
              .mapToDouble(
                  i ->
                      IntStream.range(0, 4)
                          .mapToDouble(k -> Math.pow(random.nextGaussian(), 2))
                          .sum())
              .toArray();
      alarms +=
          Limits.of(Arrays.copyOf(t, count), 0.01, 3).status(t[count]) == Health.Status.OK ? 0 : 1;
    }
    assertThat(alarms).isBetween(140, 260);
  }
}
