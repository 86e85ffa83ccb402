package org.wayguard.thresholdchecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.testsupport.StageBench.brief;
import static org.wayguard.thresholdchecks.Air.DRIVING;
import static org.wayguard.thresholdchecks.Air.START;
import static org.wayguard.thresholdchecks.Air.at;
import static org.wayguard.thresholdchecks.Air.bench;
import static org.wayguard.thresholdchecks.Air.cam;
import static org.wayguard.thresholdchecks.Air.event;
import static org.wayguard.thresholdchecks.Air.signed;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.ItsTime;
import org.wayguard.testsupport.StageBench;

class RepeatsTest {
  private final StageBench bench = bench();

  @Test
  void aCopyOfACamIsADuplicateAtFirstAndThenAReplay() {
    bench.judge(cam(0, 0));
    assertThat(brief(bench.judge(cam(0, 0.015)))).isEqualTo("approved duplicate copy");
    assertThat(brief(bench.judge(cam(0, 0.05)))).isEqualTo("erroneous replayed copy");
    assertThat(brief(bench.judge(cam(0, 5)))).isEqualTo("erroneous stale replayed copy");
  }

  @Test
  void aDuplicateInheritsItsOriginalsFaults() {
    Cam fast = Cam.of(1, StationType.BUS, START, DRIVING.withSpeed(80));
    bench.judge(fast);
    assertThat(brief(bench.judge(fast))).isEqualTo("erroneous too-fast duplicate copy");
  }

  @Test
  void aMalleatedSignatureMakesNoNewMessage() {
    Observation sent = cam(0, 0);
    bench.judge(sent);
    Observation altered =
        new Observation(
            sent.sender(), at(0.05), sent.message(), sent.authentication(), sent.signed(), 7);
    assertThat(brief(bench.judge(altered))).isEqualTo("erroneous replayed copy");
  }

  @Test
  void anOvertakenCamIsNeutralAndAnOlderOneReplayed() {
    bench.judge(cam(1, 1));
    assertThat(brief(bench.judge(cam(0.9, 1.01)))).isEqualTo("neutral reordered");
    assertThat(brief(bench.judge(cam(0.45, 1.02)))).isEqualTo("erroneous replayed copy");
    assertThat(brief(bench.judge(cam(1.1, 1.1)))).isEqualTo("approved");
  }

  @Test
  void aDenmMayBeForwardedWhileItsSignatureIsFresh() {
    bench.clockTrusted(true);
    Denm roadworks = event(0, 3600);
    bench.judge(signed(roadworks, START, 0));
    assertThat(brief(bench.judge(signed(roadworks, START, 30))))
        .isEqualTo("approved duplicate copy");
    assertThat(brief(bench.judge(signed(roadworks, START, 601)))).isEqualTo("erroneous stale");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDenmMayBeSignedAnewUntilItExpires(boolean trusted) {
    bench.clockTrusted(trusted);
    Denm roadworks = event(0, 3600);
    for (int second = 0; second <= 3600; second += 20) {
      assertThat(brief(bench.judge(signed(roadworks, at(second), second)))).isEqualTo("approved");
    }
    assertThat(brief(bench.judge(signed(roadworks, at(3620), 3620)))).isEqualTo("erroneous stale");
  }

  @Test
  void anUnsignedDenmIsFreshForItsWholeValidity() {
    bench.clockTrusted(true);
    assertThat(brief(bench.judge(Observation.unsigned(at(3000), event(0, 3600)))))
        .isEqualTo("approved");
    assertThat(brief(bench.judge(Observation.unsigned(at(3001), event(0, 3600)))))
        .isEqualTo("approved duplicate copy");
    assertThat(brief(bench.judge(Observation.unsigned(at(3002), event(1, 60)))))
        .startsWith("erroneous stale");
  }

  @Test
  void aCamWithoutPositionIsTimedByItsSignatureEvenInMilliseconds() {
    bench.clockTrusted(true);
    Cam stuck = Cam.of(1, StationType.PASSENGER_CAR, at(-20), Motion.UNKNOWN);
    for (int second = 0; second < 5; second++) {
      Instant misread = ItsTime.ofMicros(ItsTime.millis(at(second)));
      assertThat(brief(bench.judge(signed(stuck, misread, second))))
          .isEqualTo("neutral no-position");
      assertThat(brief(bench.judge(Observation.unsigned(at(second), stuck))))
          .isEqualTo("neutral no-position");
    }
    assertThat(brief(bench.judge(signed(stuck, ItsTime.ofMicros(ItsTime.millis(START)), 5))))
        .isEqualTo("erroneous stale replayed copy");
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 0", "false, -18", "false, 37"})
  void noStormOfReplaysHarmsTheirSender(boolean trusted, double offset) {
    bench.clockTrusted(trusted);
    Random random = new Random(1);
    List<Observation> recorded = new ArrayList<>();
    for (int tenth = 0; tenth < 900; tenth++) {
      double now = tenth / 10.0;
      Observation cam = cam(now + offset, now);
      recorded.add(cam);
      recorded.add(signed(event(now + offset, 5 + tenth % 100), at(now + offset + 0.001), now));
      assertThat(brief(bench.judge(cam))).as("at %s s", now).isEqualTo("approved");
      assertThat(brief(bench.judge(recorded.get(recorded.size() - 1))))
          .as("at %s s", now)
          .isEqualTo("approved");
      for (int i = 0; i < 50; i++) {
        Observation old = recorded.get(random.nextInt(recorded.size()));
        Finding replay =
            bench.judge(signed(old.message(), old.signed().orElseThrow(), now + 0.03 + i * 1e-3));
        assertThat(
                old.message() instanceof Denm || replay.verdict().orElseThrow() != Verdict.APPROVED)
            .as("a CAM of %s replayed at %s s", old.received(), now)
            .isTrue();
      }
    }
  }
}
