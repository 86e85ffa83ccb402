package org.wayguard.thresholdchecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.testsupport.StageBench.brief;
import static org.wayguard.thresholdchecks.Air.DRIVING;
import static org.wayguard.thresholdchecks.Air.START;
import static org.wayguard.thresholdchecks.Air.at;
import static org.wayguard.thresholdchecks.Air.bench;
import static org.wayguard.thresholdchecks.Air.cam;
import static org.wayguard.thresholdchecks.Air.drive;
import static org.wayguard.thresholdchecks.Air.event;
import static org.wayguard.thresholdchecks.Air.signed;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.StageBench;

class FreshnessTest {
  private final StageBench bench = bench();

  @ParameterizedTest
  @CsvSource({
    "-1.9, approved",
    "-2.1, erroneous stale",
    "0.2, approved",
    "0.3, erroneous from-future"
  })
  void aTrustedClockIsAbsolute(double offset, String expected) {
    assertThat(drive(bench.clockTrusted(true), 0, 15, offset)).containsOnly(expected);
  }

  @Test
  void theDetailTellsOfASteadyOffset() {
    bench.clockTrusted(true);
    assertThat(bench.judge(cam(-5, 0)).reasons().get(0).detail())
        .isEqualTo("5.00 s old, over 2.00 s (threshold.maxAge)");
    assertThat(bench.judge(cam(-4, 1)).reasons().get(0).detail())
        .contains("steadily 5.00 s behind", "threshold.maxClockOffset");
  }

  @Test
  void aSteadyOffsetCanBeForgiven() {
    Map<String, Double> settings = Map.of("maxClockOffset", 6.0);
    List<String> forgiven = drive(bench(settings).clockTrusted(true), 0, 3, -5);
    assertThat(forgiven.subList(0, 10)).containsOnly("neutral");
    assertThat(forgiven.subList(11, 30)).containsOnly("approved");
    assertThat(drive(bench(settings).clockTrusted(true), 0, 15, -7))
        .containsOnly("erroneous stale");
  }

  @Test
  void theSignatureExposesAReplayOneWholePeriodLater() {
    Cam unwrapped = Cam.of(1, StationType.PASSENGER_CAR, at(65.536), DRIVING);
    assertThat(brief(bench.clockTrusted(true).judge(signed(unwrapped, START, 65.6))))
        .isEqualTo("erroneous stale");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-18.7, 5, 37, -86_400 * 400})
  void aForeignCaptureIsJudgedOnRelativeTime(double offset) {
    assertThat(drive(bench, 0, 3, offset)).containsOnly("approved");
    assertThat(bench.judge(cam(3 + offset, 3)).measures().get(Finding.CLOCK_OFFSET))
        .isCloseTo(offset, within(1e-3));
    assertThat(brief(bench.judge(cam(4 + offset, 7)))).isEqualTo("erroneous stale");
    assertThat(brief(bench.judge(cam(9 + offset, 8)))).isEqualTo("erroneous from-future");
    assertThat(drive(bench, 9, 10, offset + 0.05)).containsOnly("approved");
  }

  @Test
  void slowDriftIsFollowedAndFastDriftIsNot() {
    for (int second = 0; second < 10_000; second++) {
      assertThat(brief(bench.judge(cam(10 + second * 1.0003, second)))).isEqualTo("approved");
    }
    assertThat(
            IntStream.range(0, 30)
                .mapToObj(second -> brief(bench.judge(cam(2, second * 0.9, second)))))
        .endsWith("erroneous stale");
  }

  @Test
  void otherSendersCanProveOurClockRight() {
    bench.judge(cam(2, 0, 0));
    assertThat(drive(bench, 0, 15, -300)).containsOnly("erroneous stale");
    assertThat(brief(bench.judge(cam(3, 15 + 37, 15)))).isEqualTo("approved");
  }

  @Test
  void anUnsignedCamThatIsOnTimeByChanceProvesNothing() {
    bench.judge(Cam.of(2, StationType.BUS, START, DRIVING));
    assertThat(drive(bench, 0, 1, 1000 * 65.536)).containsOnly("approved");
  }

  @Test
  void aSimulatorsUnsignedEventsMayBeOfAnotherEra() {
    bench.judge(Observation.unsigned(START, Cam.of(1, StationType.BUS, at(12), DRIVING)));
    assertThat(brief(bench.judge(Observation.unsigned(at(1), event(1e9, 60)))))
        .isEqualTo("approved");
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 0", "false, -18"})
  void oneMessageFromTheFutureLocksNobodyOut(boolean trusted, double offset) {
    bench.clockTrusted(trusted).judge(cam(3600, -0.1));
    assertThat(drive(bench, 0, 2, offset)).containsOnly("approved");
    assertThat(brief(bench.judge(cam(3600 + 2, 1.95)))).isEqualTo("erroneous from-future");
    assertThat(drive(bench, 2, 3, offset)).containsOnly("approved");
  }

  @Test
  void aRecordingOfASenderThatHasLeftIsNeverBelieved() {
    drive(bench, 0, 30, 0);
    assertThat(drive(bench, 31, 61, -31)).containsOnly("erroneous stale replayed copy");
  }

  @ParameterizedTest
  @CsvSource({"0, 20, 2", "0, -5, 16", "37, 0, 3", "-18, 0, 0", "0, -3600, 61"})
  void aSenderWhoseClockStepsComesBack(double before, double after, int seconds) {
    drive(bench, 0, 5, before);
    assertThat(drive(bench, 5, 5 + seconds, after).stream().limit(1)).doesNotContain("approved");
    assertThat(drive(bench, 5 + seconds, 10 + seconds, after)).containsOnly("approved");
  }

  @Test
  void aSenderComesBackToATrustedClockAtOnce() {
    drive(bench.clockTrusted(true), 0, 2, 0);
    assertThat(drive(bench, 2, 20, 30)).containsOnly("erroneous from-future");
    assertThat(drive(bench, 20, 22, 0)).containsOnly("approved");
  }
}
