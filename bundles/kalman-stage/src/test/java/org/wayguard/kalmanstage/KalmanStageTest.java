package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.testsupport.StageBench.brief;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;

class KalmanStageTest {
  private static final Instant START = Instant.parse("2026-03-01T12:00:00Z");
  static final Position HERE = new Position(48, 11);

  private final KalmanStage stage = new KalmanStage(Defaults.of(KalmanSettings.class));
  private final StageBench bench = new StageBench(stage);

  @Test
  void isNeutralUntilItHasHistoryAndThenMeasures() {
    assertThat(judge(0, north(0, 0))).isEqualTo(Finding.neutral());
    Finding second = judge(0.1, north(0.1, 0.5));
    assertThat(brief(second)).isEqualTo("approved");
    assertThat(second.measures().get(Finding.DEVIATION)).isCloseTo(0.5, within(1e-4));
  }

  @Test
  void abstainsFromEventsAndCamsWithoutPosition() {
    Denm event =
        Denm.of(
            new ActionId(1, 1),
            StationType.BUS,
            START,
            new Cause(3, 0, OptionalInt.empty()),
            north(0, 0));
    assertThat(bench.judge(event)).isEqualTo(Finding.abstain());
    assertThat(judge(0, Motion.UNKNOWN)).isEqualTo(Finding.abstain());
  }

  @Test
  void aRejectedMessageDoesNotTrainTheFilter() {
    drive(0, 2, t -> north(t, 0));
    Finding outlier = judge(2, north(2, 30).withHeading(90));
    assertThat(brief(outlier)).isEqualTo("erroneous deviation");
    assertThat(outlier.reasons().get(0).detail()).contains("30.0 m", "kalman.threshold");
    for (int tenth = 21; tenth < 25; tenth++) {
      Finding next = judge(tenth / 10.0, north(tenth / 10.0, 0));
      assertThat(brief(next)).isEqualTo("approved");
      assertThat(next.measures().get(Finding.DEVIATION)).isLessThan(1e-3);
    }
  }

  @Test
  void aJumpStaysSuspectForAMinuteOfConsistentDriving() {
    drive(0, 2, t -> north(t, 0));
    List<String> verdicts = drive(2, 70, t -> north(t, 25));
    assertThat(verdicts.get(0)).isEqualTo("erroneous deviation");
    assertThat(verdicts.subList(1, 599)).containsOnly("erroneous suspect");
    assertThat(verdicts.subList(601, 680)).containsOnly("approved");
  }

  @Test
  void silenceDoesNotWashSuspicionAway() {
    drive(0, 2, t -> north(t, 0));
    drive(2, 3, t -> north(t, 25));
    assertThat(drive(50, 51, t -> north(t, 25))).containsOnly("erroneous suspect");
    assertThat(drive(100, 110, t -> north(t, 25))).containsOnly("erroneous suspect");
  }

  @Test
  void aSmallLastingStepCostsOneMessage() {
    drive(0, 2, t -> north(t, 0));
    assertThat(drive(2, 10, t -> north(t, 4.9)))
        .containsOnlyOnce("erroneous deviation")
        .doesNotContain("erroneous suspect");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20})
  void aGlitchIsForgivenAsSoonAsItEnds(int seconds) {
    drive(0, 2, t -> north(t, 0));
    assertThat(drive(2, 2 + seconds, t -> north(t, 25))).doesNotContain("approved");
    assertThat(drive(2 + seconds, 30, t -> north(t, 0))).containsOnly("approved");
  }

  @Test
  void aGlitchMayAlsoSlideBack() {
    drive(0, 2, t -> north(t, 0));
    drive(2, 9, t -> north(t, 20 - 2.5 * (t - 2)));
    assertThat(drive(9, 20, t -> north(t, Math.max(0, 20 - 2.5 * (t - 2)))))
        .containsOnly("approved");
  }

  @Test
  void anErraticSenderMustDriveSteadilyBeforeItIsBelieved() {
    drive(0, 2, t -> north(t, 0));
    drive(2, 3, t -> north(t, Math.round(t * 10) % 2 == 0 ? 15 : -15));
    List<String> verdicts = drive(3, 6, t -> north(t, 0));
    assertThat(verdicts.subList(0, 19)).containsOnly("erroneous suspect");
    assertThat(verdicts.subList(21, 30)).containsOnly("approved");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0, 3, erroneous deviation",
    "0.1, 3, 3, approved",
    "1, 0, 3, approved",
    "0.1, 40, 7.5, erroneous deviation",
    "2.9, 40, 8.5, erroneous deviation",
    "4, 0, 30, erroneous deviation",
    "30, 0, 300, neutral",
    "30, 0, 3000, erroneous deviation"
  })
  void theGateWidensWithTimeAndConfidenceUpToACap(
      double gap, double confidence, double jump, String expected) {
    judge(0, north(0, 0));
    assertThat(
            brief(judge(gap, north(gap, jump).withConfidence(Confidence.ofPosition(confidence)))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 10, 25})
  void followsAnEmergencyStopAndATightBend(int tenths) {
    for (int tenth = 0; tenth < 80; tenth += tenths) {
      double t = tenth / 10.0;
      double braked = Math.min(3, Math.max(0, t - 2));
      double way = 30 * (Math.min(t, 2) + braked) - 5 * braked * braked;
      assertThat(
              judge(t, Motion.of(HERE.plus(new Displacement(0, way)), 30 - 10 * braked, 0))
                  .reasons())
          .as("braking at %s s", t)
          .isEmpty();
      double turned = Math.toDegrees(t * 12 / 25);
      Motion bend = Motion.of(HERE.plus(Displacement.along(turned - 90, 25)), 12, turned);
      assertThat(bench.judge(Cam.of(2, StationType.BUS, at(t), bend)).reasons())
          .as("turning at %s s", t)
          .isEmpty();
    }
  }

  @Test
  void aCornerMayBeTurnedUnheard() {
    // A quarter circle of 12 m at 10 m/s takes 1.885 s; it then drives east for a second.
    judge(0, Motion.of(HERE, 10, 0));
    assertThat(brief(judge(2.885, Motion.of(HERE.plus(new Displacement(22, 12)), 10, 90))))
        .isEqualTo("approved");
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "false, false"})
  void learnsTheVelocityFromPositionsWhereItIsNotTold(boolean speed, boolean heading) {
    Motion told =
        speed
            ? Motion.UNKNOWN.withSpeed(20)
            : heading ? Motion.UNKNOWN.withHeading(0) : Motion.UNKNOWN;
    assertThat(drive(0, 5, t -> told.withPosition(north(t, 0).position().orElseThrow())))
        .startsWith("neutral", "neutral")
        .endsWith("approved")
        .containsOnly("neutral", "approved");
    assertThat(drive(5, 15, t -> told.withPosition(north(t, 20).position().orElseThrow())))
        .doesNotContain("approved", "neutral");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 180})
  void standsStillAndReversesWhicheverWayTheHeadingPoints(double heading) {
    Random random = new Random(1);
    assertThat(
            drive(
                0,
                30,
                t ->
                    Motion.of(
                        HERE.plus(new Displacement(0.2 * random.nextGaussian(), 0)),
                        0,
                        360 * random.nextDouble())))
        .containsOnly("neutral", "approved");
    assertThat(
            drive(
                30,
                35,
                t ->
                    Motion.of(
                            HERE.plus(new Displacement(0, -(t - 30) * (t - 30) / 2)),
                            t - 30,
                            heading)
                        .withReversing(true)))
        .containsOnly("approved");
  }

  @Test
  void drivesFourHundredKilometresAcrossTheAntimeridian() {
    // On the equator, a degree of longitude is 111,319.49 m.
    for (int second = 0; second < 10_000; second++) {
      Position position = new Position(0, Angles.signed(178 + 40.0 * second / 111_319.49));
      assertThat(
              judge(second, Motion.of(position, 40, 90))
                  .measures()
                  .getOrDefault(Finding.DEVIATION, 0.0))
          .isLessThan(1e-3);
    }
  }

  @Test
  void anOvertakenCamIsJudgedAndTeachesNothing() {
    drive(0, 2, t -> north(t, 0));
    assertThat(brief(judge(1.65, north(1.65, 0)))).isEqualTo("approved");
    assertThat(brief(judge(1.75, north(1.75, 30)))).isEqualTo("erroneous deviation");
    assertThat(drive(2, 3, t -> north(t, 0))).containsOnly("approved");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-37, 5})
  void aStepOfTheSendersClockIsNoJump(double step) {
    drive(0, 2, t -> north(t, 0));
    for (int tenth = 20; tenth < 60; tenth++) {
      double t = tenth / 10.0;
      Finding finding =
          bench.judge(
              Observation.unsigned(at(t), Cam.of(1, StationType.BUS, at(t + step), north(t, 0))));
      assertThat(finding.reasons()).as("at %s s", t).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"threshold, 30", "suspectOffset, 30", "suspicionPerMetre, 0.1", "maxSuspicion, 3"})
  void settingsTakeEffectWhileRunning(String key, double value) {
    drive(0, 2, t -> north(t, 0));
    stage.configure(Defaults.of(KalmanSettings.class, Map.of(key, value)));
    assertThat(drive(2, 6, t -> north(t, 25))).endsWith("approved");
  }

  /** Northwards at 20 m/s, so many metres east of the road. */
  static Motion north(double seconds, double east) {
    return Motion.of(
        HERE.plus(new Displacement(0, 20 * seconds)).plus(new Displacement(east, 0)), 20, 0);
  }

  private List<String> drive(int from, int to, DoubleFunction<Motion> motion) {
    return IntStream.range(from * 10, to * 10)
        .mapToObj(tenth -> brief(judge(tenth / 10.0, motion.apply(tenth / 10.0))))
        .toList();
  }

  private Finding judge(double seconds, Motion motion) {
    return bench.judge(Cam.of(1, StationType.PASSENGER_CAR, at(seconds), motion));
  }

  static Instant at(double seconds) {
    return START.plus(Seconds.toDuration(seconds));
  }
}
