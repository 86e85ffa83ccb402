package org.wayguard.kalmanstage;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.kalmanstage.KalmanStageTest.HERE;
import static org.wayguard.kalmanstage.KalmanStageTest.at;
import static org.wayguard.kalmanstage.KalmanStageTest.north;
import static org.wayguard.testsupport.StageBench.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.api.check.Manoeuvre.Kind;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Recogniser;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;

/** The fixed gate, and a recogniser that a mimic has fooled completely. */
class SecondAskingTest {
  private record Credulous(Kind kind) implements Recogniser {
    @Override
    public String name() {
      return "credulous";
    }

    @Override
    public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
      return Finding.abstain();
    }

    @Override
    public Optional<Manoeuvre> recognise(Observation observation, Situation situation) {
      return Optional.of(new Manoeuvre(kind, 0, Map.of()));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.99, approved", "1.01, erroneous deviation"})
  void theFixedGateIsThePlainThreshold(double miss, String expected) {
    StageBench bench = cruising(new StageBench(fixed()));
    Motion vague = north(4, miss).withConfidence(Confidence.ofPosition(5));
    assertThat(brief(judge(bench, 4, vague))).isEqualTo(expected);
  }

  @Test
  void brakingUnheardPassesOnlyAsAManoeuvre() {
    // A second at 8 m/s² falls 4 m short.
    Motion braked = Motion.of(HERE.plus(new Displacement(0, 56)), 12, 0);
    Finding alone = judge(cruising(new StageBench(fixed())), 3, braked);
    assertThat(brief(alone)).isEqualTo("erroneous deviation");
    assertThat(alone.measures().get(Finding.DEVIATION)).isCloseTo(4, within(0.01));
    Finding again = judge(fooled(Kind.HARD_BRAKING), 3, braked);
    assertThat(brief(again)).isEqualTo("approved");
    assertThat(again.measures().get(Finding.DEVIATION)).isLessThan(0.01);
  }

  @Test
  void theLastStepIsMadeAgainWithAHigherGain() {
    StageBench plain = cruising(new StageBench(fixed()));
    StageBench adapting = fooled(Kind.LANE_CHANGE);
    judge(plain, 2.1, north(2.1, 0.9));
    judge(adapting, 2.1, north(2.1, 0.9));
    Finding lagging = judge(plain, 2.2, north(2.2, 1.5));
    Finding adapted = judge(adapting, 2.2, north(2.2, 1.5));
    assertThat(lagging.measures().get(Finding.DEVIATION)).isGreaterThan(1.2);
    assertThat(adapted.measures().get(Finding.DEVIATION)).isBetween(0.6, 0.9);
    assertThat(brief(adapted)).isEqualTo("approved");
  }

  /**
   * The bound is the threshold of 1 m and the allowance of 1.75 m, in the manoeuvre's direction.
   */
  @ParameterizedTest
  @CsvSource({
    "LANE_CHANGE, 2.7, 0, approved",
    "LANE_CHANGE, -2.7, 0, approved",
    "LANE_CHANGE, 2.8, 0, erroneous deviation",
    "LANE_CHANGE, 0, -1.1, erroneous deviation",
    "HARD_BRAKING, 0, -2.7, approved",
    "HARD_BRAKING, 0, -2.8, erroneous deviation",
    "HARD_BRAKING, 0, 1.1, erroneous deviation",
    "HARD_BRAKING, 1.1, 0, erroneous deviation"
  })
  void aMimicGainsABoundedStep(Kind kind, double east, double ahead, String expected) {
    assertThat(brief(judge(fooled(kind), 2.1, north(2.1 + ahead / 20, east)))).isEqualTo(expected);
  }

  @Test
  void theAllowanceIsUsedUpAndGrowsBack() {
    StageBench bench = fooled(Kind.LANE_CHANGE);
    List<String> verdicts = new ArrayList<>();
    for (int tenth = 21; tenth <= 160; tenth++) {
      double east = tenth < 40 ? 2.5 : tenth < 160 ? 5 : 7.5;
      verdicts.add(brief(judge(bench, tenth / 10.0, north(tenth / 10.0, east))));
    }
    assertThat(verdicts).containsOnlyOnce("erroneous deviation").endsWith("approved");
    assertThat(verdicts.get(40 - 21)).isEqualTo("erroneous deviation");
  }

  @Test
  void aMessageThatIsRejectedAgainTrainsNothing() {
    List<Finding> after = new ArrayList<>();
    for (StageBench bench : List.of(cruising(new StageBench(fixed())), fooled(Kind.LANE_CHANGE))) {
      judge(bench, 2.1, north(2.1, 0.9));
      assertThat(brief(judge(bench, 2.2, north(2.2, 30)))).isEqualTo("erroneous deviation");
      after.add(judge(bench, 2.3, north(2.3, 0)));
    }
    assertThat(after.get(1)).isEqualTo(after.get(0));
    assertThat(brief(after.get(1))).isEqualTo("approved");
  }

  /** At 10, 25 and 35 m/s the road is taken for urban, rural and a motorway. */
  @ParameterizedTest
  @CsvSource({"10, processNoiseUrban", "25, processNoiseRural", "35, processNoiseMotorway"})
  void processNoiseFollowsTheRoadType(double speed, String setting) {
    for (String key : List.of("processNoiseUrban", "processNoiseRural", "processNoiseMotorway")) {
      assertThat(lag(speed, Map.of(key, 0.01)) > lag(speed, Map.of()))
          .isEqualTo(key.equals(setting));
    }
  }

  /** The deviation after two seconds of speeding up at 1 m/s². */
  private static double lag(double speed, Map<String, Double> settings) {
    StageBench bench = new StageBench(new KalmanStage(Defaults.of(KalmanSettings.class, settings)));
    Finding last = Finding.abstain();
    for (double t = 0; t <= 2; t += 0.25) {
      last =
          judge(
              bench,
              t,
              Motion.of(HERE.plus(new Displacement(0, (speed + t / 2) * t)), speed + t, 0));
    }
    return requireNonNull(last.measures().get(Finding.DEVIATION));
  }

  private static Stage fixed() {
    return new KalmanStage(Defaults.of(KalmanSettings.class, Map.of("gate", "fixed")));
  }

  private static StageBench fooled(Kind kind) {
    return cruising(new StageBench(fixed(), new Credulous(kind)));
  }

  private static StageBench cruising(StageBench bench) {
    IntStream.rangeClosed(0, 20)
        .forEach(tenth -> judge(bench, tenth / 10.0, north(tenth / 10.0, 0)));
    return bench;
  }

  private static Finding judge(StageBench bench, double seconds, Motion motion) {
    return bench.judge(Cam.of(1, StationType.PASSENGER_CAR, at(seconds), motion));
  }
}
