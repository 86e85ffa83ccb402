package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.kalmanstage.KalmanStageTest.HERE;
import static org.wayguard.kalmanstage.KalmanStageTest.at;
import static org.wayguard.testsupport.StageBench.brief;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;
import org.wayguard.thresholdchecks.ThresholdSettings;
import org.wayguard.thresholdchecks.ThresholdStage;

/** With the threshold checks in front, which hide the first messages of a faked stop. */
class SuddenStopTest {
  private final StageBench bench =
      new StageBench(
          new ThresholdStage(Defaults.of(ThresholdSettings.class)),
          new KalmanStage(Defaults.of(KalmanSettings.class)));

  /** It freezes at its last position, or at that of the next CAM, with speed zero or as before. */
  @ParameterizedTest
  @CsvSource({
    "30, 1, 0, 0",
    "55, 1, 0, 0",
    "5, 1, 0, 0",
    "7, 6, 0, 6",
    "12, 10, 0, 0",
    "12, 10, 0, 10",
    "14, 1, 14, 0",
    "14, 10, 14, 0"
  })
  void aStopOnTheSpotIsNeverBelieved(double speed, int step, double claimed, int runsOn) {
    drive(0, 60 + 1, step, t -> moving(speed * t, speed));
    List<String> verdicts =
        drive(60 + step, 1500, step, t -> moving(speed * (6 + runsOn / 10.0), claimed));
    assertThat(verdicts.subList(claimed > 0 ? 5 : 0, verdicts.size()))
        .allMatch(verdict -> verdict.startsWith("erroneous"));
  }

  @Test
  void aLeapToALowerSpeedIsSuspectForAMinute() {
    drive(0, 50, 1, t -> moving(30 * t, 30));
    List<String> verdicts = drive(50, 700, 1, t -> moving(150 + 10 * (t - 5), 10));
    assertThat(verdicts.subList(20, 599)).containsOnly("erroneous suspect");
    assertThat(verdicts.subList(602, 650)).containsOnly("approved");
  }

  /** At any moment between two CAMs, from a crawl in a queue to an emergency on a motorway. */
  @ParameterizedTest
  @CsvSource({"40, 10", "14, 10", "8, 10", "4, 10", "8, 2", "3, 1"})
  void aRealStopIsNotFlagged(double speed, double deceleration) {
    long station = 1;
    for (int step : new int[] {1, 3, 10, 25}) {
      for (double onset = 5; onset < 7.5; onset += 0.13, station++) {
        for (int tenth = 0; tenth < 150; tenth += step) {
          double t = tenth / 10.0;
          double braked = Math.min(speed / deceleration, Math.max(0, t - onset));
          double left = Math.max(0, speed - deceleration * braked);
          Motion motion = moving(speed * Math.min(t, onset) + (speed + left) / 2 * braked, left);
          assertThat(bench.judge(Cam.of(station, StationType.UNKNOWN, at(t), motion)).reasons())
              .as("every %d tenths, braking from %s s, at %s s", step, onset, t)
              .isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 0", "10, 0", "20, 0", "40, 0", "3, 20", "10, 20", "20, 20"})
  void aFrozenFixIsBelievedOnceItThaws(int tenths, double claimed) {
    drive(0, 51, 1, t -> moving(20 * t, 20));
    drive(51, 51 + tenths, 1, t -> moving(100, claimed));
    List<String> verdicts = drive(51 + tenths, 200, 1, t -> moving(20 * t, 20));
    // With its speed as before, each frozen fix deviates, and an erratic sender needs 2 s.
    assertThat(verdicts.subList(claimed > 0 ? 21 : 0, verdicts.size()))
        .noneMatch(verdict -> verdict.startsWith("erroneous"));
  }

  @Test
  void aVehicleMayStopWhileItsFixIsFrozen() {
    drive(0, 51, 1, t -> moving(6 * t, 6));
    drive(51, 60, 1, t -> moving(30, 6));
    assertThat(drive(60, 200, 1, t -> moving(33, 0)).subList(40, 140)).containsOnly("approved");
  }

  @Test
  void theEndOfASpikeInSpeedIsNoStop() {
    assertThat(drive(0, 100, 1, t -> moving(20 * t, t == 5 ? 24.15 : 20)))
        .containsOnly("neutral", "approved");
  }

  private static Motion moving(double north, double speed) {
    return Motion.of(HERE.plus(new Displacement(0, north)), speed, 0);
  }

  /** Times are in tenths of a second. */
  private List<String> drive(int from, int to, int step, DoubleFunction<Motion> motion) {
    return IntStream.iterate(from, tenth -> tenth < to, tenth -> tenth + step)
        .mapToObj(
            tenth -> Cam.of(1, StationType.UNKNOWN, at(tenth / 10.0), motion.apply(tenth / 10.0)))
        .map(cam -> brief(bench.judge(cam)))
        .toList();
  }
}
