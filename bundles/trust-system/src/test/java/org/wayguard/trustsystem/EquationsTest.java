package org.wayguard.trustsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.testsupport.Defaults;

/** The paper's equations. The filter's figures are from src/test/python/equations.py. */
class EquationsTest {
  private static Rating rating(double index) {
    return new Rating(OptionalDouble.of(index), Fields.NONE);
  }

  private static TrustSettings settings(Map<String, ?> values) {
    return Defaults.of(TrustSettings.class, values);
  }

  private static Bench.Row cruise(Bench bench, double from, double radius) {
    Road.drive(
        from,
        from + 5.1,
        t ->
            bench.locate(
                new EgoState(
                    Road.time(t),
                    Motion.of(Road.ORIGIN.plus(Displacement.along(30, 20 * t)), 20, 30)
                        .withAcceleration(0)
                        .withYawRate(0)
                        .withConfidence(Confidence.ofPosition(radius)),
                    OptionalDouble.of(3),
                    OptionalDouble.of(4),
                    Optional.empty())));
    return bench.last();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.753428, 0.765071, 0.778170", "10, 0.574741, 0.631056, 0.694410"})
  void egoTrustFollowsEquations2And5(double radius, double vpm, double ego, double total) {
    Bench.Row row = cruise(new Bench(), 0, radius);
    assertThat(row.number("figures.pdop")).isEqualTo(5);
    assertThat(row.number("parts.ego.gps")).isCloseTo(0.8, within(1e-12));
    assertThat(row.number("parts.ego.positionModel")).isCloseTo(vpm, within(1e-5));
    assertThat(row.number("ego")).isCloseTo(ego, within(1e-5));
    assertThat(row.number("total")).isCloseTo(total, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"12.5, 0.5", "25, 0", "176, 0"})
  void equation2bEndsAtC(double pdop, double trust) {
    assertThat(Ego.gpsTrust(OptionalDouble.of(pdop), settings(Map.of()))).hasValue(trust);
  }

  @Test
  void theTotalIsEquation1WithTheWeightsOfEquation4() {
    // (4.2 + 1.8 + 2.7 + 0.9) / 14
    assertThat(
            new Assessment(rating(0.84), rating(0.6), rating(0.9), rating(0.3))
                .total(settings(Map.of())))
        .hasValueCloseTo(0.685714, within(1e-6));
  }

  @Test
  void aMissingPartIsLeftOutUnlessItIsMandatory() {
    Assessment two = new Assessment(rating(0.84), rating(0.6), Rating.MISSING, Rating.MISSING);
    assertThat(two.total(settings(Map.of()))).hasValueCloseTo(0.75, within(1e-9));
    assertThat(two.total(settings(Map.of("mandatory", new String[] {"environment"}))))
        .hasValueCloseTo(0.545455, within(1e-6));
  }

  @Test
  void equation3ShowsASpeedThatOnlyTheRadarSeesFluctuate() {
    Bench bench = new Bench();
    Road.drive(
        0,
        30,
        t -> {
          // Each second the leader is 0.875 m/s faster or slower than the second before: 18 of 19
          // changes are undone.
          double rate = ((int) t % 2 - 0.5) * 0.875;
          bench.hear(Road.STRAIGHT.cam(2, t, 30 + Road.LENGTH, 0));
          bench.locate(
              new EgoState(
                  Road.time(t),
                  Road.STRAIGHT.motion(t, 0, 0),
                  OptionalDouble.empty(),
                  OptionalDouble.empty(),
                  Optional.of(
                      List.of(
                          new RadarTrack(
                              0, 30, OptionalDouble.empty(), OptionalDouble.of(rate))))));
        });
    // (1.5 − 18 × 0.875 / 20) / 1.25
    assertThat(bench.last().number("parts.mio.speedFluctuation")).isCloseTo(0.57, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8", "0.75, 1.3", "0.5, 1.8", "0.25, 2.9", "0, 4"})
  void theHeadwayGrowsFasterBelowAHalf(double total, double headway) {
    assertThat(Assessment.headway(total, settings(Map.of()))).isCloseTo(headway, within(1e-9));
  }

  @Test
  void weightsChangeFromOneRowToTheNext() {
    Bench bench = new Bench();
    cruise(bench, 0, 10);
    bench.set(Map.of("vpmWeight", 0.0, "environmentWeight", 0.0));
    assertThat(cruise(bench, 5.1, 10).number("total")).isCloseTo(0.8, within(1e-9));
    bench.set(Map.of("egoWeight", 0.0, "environmentWeight", 0.0));
    assertThat(cruise(bench, 10.2, 10).at("total")).isEmpty();
    assertThat(bench.last().number("headway")).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 1})
  void theGainFallsWithUnreportedNoiseAtAnyRate(double interval) {
    double[] trust = new double[2];
    Random random = new Random(1);
    for (int noisy = 0; noisy < 2; noisy++) {
      PositionModel model = new PositionModel();
      for (int i = 0; i * interval < 30; i++) {
        model.update(
            i * interval,
            Road.STRAIGHT.motion(
                i * interval, 3 * noisy * random.nextGaussian(), 3 * noisy * random.nextGaussian()),
            false);
        trust[noisy] += model.trust().orElseThrow() * interval / 30;
      }
    }
    assertThat(trust[0]).isBetween(0.75, 0.9);
    assertThat(trust[1]).isLessThan(trust[0] - 0.1);
  }
}
