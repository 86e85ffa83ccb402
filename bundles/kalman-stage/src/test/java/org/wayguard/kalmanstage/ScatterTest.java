package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.StageBench;

/** Senders that state no confidence, with white noise on their positions. */
class ScatterTest {
  private final StageBench bench =
      new StageBench(new KalmanStage(Defaults.of(KalmanSettings.class, Map.of())));
  private final Random random = new Random(1);

  private Cam noisy(double seconds, double sigma, double ahead, double speed) {
    Position place =
        Radio.ORIGIN.plus(
            new Displacement(
                sigma * random.nextGaussian(),
                20 * seconds + ahead + sigma * random.nextGaussian()));
    return Cam.of(
        1,
        StationType.UNKNOWN,
        Radio.START.plus(Seconds.toDuration(seconds)),
        Motion.of(place, speed, 0));
  }

  private boolean rejects(Cam cam) {
    return bench.judge(cam).verdict().orElseThrow() == Verdict.ERRONEOUS;
  }

  private List<Judged> history(double sigma, double speed) {
    return IntStream.range(0, 2000)
        .mapToObj(i -> noisy(i * 0.2, sigma, 0, speed))
        .map(
            cam ->
                new Judged(
                    Observation.unsigned(cam.time().orElseThrow(), cam),
                    Verdict.APPROVED,
                    List.of()))
        .toList();
  }

  /** A circular normal error stays within 2.448 σ with 95 % probability. */
  @Test
  void itIsTheRadiusThatHoldsNineteenInTwenty() {
    assertThat(Scatter.of(history(0.5, 20))).isCloseTo(2.448 * 0.5, within(0.08));
  }

  @Test
  void aFalseSpeedIsNoScatter() {
    assertThat(Scatter.of(history(0, 27))).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 1})
  void aJitteryHonestSenderIsRarelyFlaggedAndItsJumpStillIs(double sigma) {
    long flagged =
        IntStream.range(0, 5000).filter(i -> rejects(noisy(i * 0.1, sigma, 0, 20))).count();

    assertThat(flagged).isLessThanOrEqualTo(25);
    assertThat(rejects(noisy(500, sigma, 12, 20))).isTrue();
  }
}
