package org.wayguard.surroundings.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.simulator.sensors.ChirpRadar;

class CfarTest {
  private static final int FRAMES = Integer.getInteger("radar.frames", 12);

  @ParameterizedTest
  @CsvSource({"16, 12, 1e-6", "44, 33, 1e-4", "8, 6, 1e-12"})
  void theFactorForOneAntennaMeetsRohlingsFormula(int cells, int rank, double rate) {
    double factor = new FalseAlarms(1, cells, rank).factor(rate);
    double closedForm =
        IntStream.range(0, rank)
            .mapToDouble(i -> (cells - i) / (cells - i + factor))
            .reduce(1, (a, b) -> a * b);
    assertThat(closedForm / rate).isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"2, 64", "8, 64", "12, 8"})
  void noiseAlonePassesAtTheDesignRate(int antennas, int chirps) throws Exception {
    ChirpRadar radar =
        new ChirpRadar(
            new ChirpRadar.Model(
                77e9, 15e12, 20e6, 20e-6, 128, chirps, 1, antennas, 120, 12, 17, 12),
            3);
    double rate = Double.parseDouble(System.getProperty("radar.rate", "0.005"));
    Cfar cfar = new Cfar(new RangeDoppler(Chirps.read(radar.frame(List.of()))), rate);
    long cells = FRAMES * 64L * 128;
    long alarms = 0;
    long peaks = 0;
    for (long done = 0; done < cells; done += chirps * 128L) {
      RangeDoppler map = new RangeDoppler(Chirps.read(radar.frame(List.of())));
      alarms +=
          IntStream.range(0, chirps * 128)
              .filter(cell -> cfar.passes(map, cell / 128, cell % 128))
              .count();
      peaks += Peak.all(map, cfar).size();
    }
    double expected = rate * (double) cells;
    System.out.println(
        antennas + " antennas: " + alarms + " cells and " + peaks + " peaks, for " + expected);
    // Neighbours pass together, which about doubles the variance of the count.
    assertThat((double) alarms).isCloseTo(expected, within(3 * Math.sqrt(2 * expected)));
    assertThat((double) peaks).isBetween(expected / 2, (double) alarms);
  }
}
