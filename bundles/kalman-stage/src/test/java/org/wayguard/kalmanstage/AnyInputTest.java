package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;
import org.wayguard.thresholdchecks.ThresholdSettings;
import org.wayguard.thresholdchecks.ThresholdStage;

class AnyInputTest {
  /** Poles, leaps round the globe, times out of order and missing values, in any sequence. */
  @Property(seed = "1", tries = 200)
  void everyCamGetsAVerdictWithFiniteMeasures(@ForAll long seed, @ForAll boolean thresholds) {
    Random random = new Random(seed);
    Stage kalman = new KalmanStage(Defaults.of(KalmanSettings.class));
    StageBench bench =
        thresholds
            ? new StageBench(new ThresholdStage(Defaults.of(ThresholdSettings.class)), kalman)
            : new StageBench(kalman);
    Instant now = Instant.parse("2026-03-01T12:00:00Z");
    Position position = new Position(0, 0);
    for (int i = 0; i < 100; i++) {
      now = now.plus(Seconds.toDuration(oneOf(random, 0, 1e-6, 0.1, 0.1, 1, 50, -10)));
      position =
          random.nextInt(10) > 0
              ? position
              : new Position(oneOf(random, -90, 0, 48, 90), oneOf(random, -180, 11, 180));
      Motion motion =
          Motion.UNKNOWN
              .withPosition(position)
              .withReversing(random.nextInt(5) == 0)
              .withConfidence(Confidence.ofPosition(oneOf(random, 0, 2, 40.94)));
      motion = random.nextBoolean() ? motion.withSpeed(oneOf(random, 0, 1, 163.82)) : motion;
      motion = random.nextBoolean() ? motion.withHeading(360 * random.nextDouble()) : motion;
      Optional<Instant> made =
          Optional.of(now.plus(Seconds.toDuration(oneOf(random, 0, 0, 0, -0.3, 30))))
              .filter(time -> random.nextInt(10) > 0);

      Finding finding =
          bench.judge(
              Observation.unsigned(
                  now, Cam.of(1, StationType.UNKNOWN, now, motion).withTime(made)));

      assertThat(finding.measures().values()).allMatch(Double::isFinite);
      assertThat(
              finding.verdict().orElseThrow() != Verdict.ERRONEOUS || !finding.reasons().isEmpty())
          .isTrue();
    }
  }

  private static double oneOf(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
