package org.wayguard.thresholdchecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.testsupport.StageBench.brief;
import static org.wayguard.thresholdchecks.Air.DRIVING;
import static org.wayguard.thresholdchecks.Air.at;
import static org.wayguard.thresholdchecks.Air.bench;
import static org.wayguard.thresholdchecks.Air.cam;
import static org.wayguard.thresholdchecks.Air.drive;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.testsupport.StageBench;

class FrequencyTest {
  private static final String FLOOD = "erroneous too-frequent";

  private final StageBench bench = bench();

  @ParameterizedTest
  @CsvSource({"0.04, 0.001", "0.09, 0.001", "0, 0.3", "0.02, 1", "0, 1.8"})
  void tenHertzPassesUnderJitterAndInBunches(double jitter, double bunch) {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double made = i / 10.0 + jitter * random.nextDouble();
      double received = Math.ceil(made / bunch) * bunch + i * 1e-6;
      assertThat(brief(bench.clockTrusted(true).judge(cam(made, received)))).isEqualTo("approved");
      assertThat(brief(bench.judge(row(received)))).as("row %d", i).isEqualTo("approved");
    }
  }

  @ParameterizedTest
  @CsvSource({"20, 0.6", "50, 0.2", "1000, 0.01"})
  void aFloodIsFlaggedSoonAndForAsLongAsItLasts(int hertz, double within) {
    drive(bench, 0, 5, -0.01);
    for (int i = 0; i < 10 * hertz; i++) {
      double since = (double) i / hertz;
      String verdict = brief(bench.judge(cam(4.99 + since, 5 + since)));
      assertThat(since < within || verdict.equals(FLOOD))
          .as("%s after %s s", verdict, since)
          .isTrue();
    }
    assertThat(drive(bench, 15, 17, -0.01).subList(4, 20)).containsOnly("approved");
  }

  @Test
  void aFloodStampedOnArrivalIsFlaggedEvenAfterASilence() {
    bench.judge(row(-2));
    List<String> verdicts =
        IntStream.range(0, 200).mapToObj(i -> brief(bench.judge(row(i / 20.0)))).toList();
    assertThat(verdicts.subList(33, 200)).containsOnly(FLOOD);
  }

  @Test
  void aFlooderCannotHideBehindLegalTimeStamps() {
    bench.clockTrusted(true);
    List<String> verdicts =
        IntStream.range(0, 200).mapToObj(i -> brief(bench.judge(cam(i / 10.0, i / 20.0)))).toList();
    assertThat(verdicts.subList(5, 200)).containsOnly("erroneous from-future");
  }

  @Test
  void theLimitIsASetting() {
    assertThat(drive(bench(Map.of("minInterval", 0.2)), 0, 1, 0)).endsWith(FLOOD);
  }

  private static Cam row(double time) {
    return Cam.of(9, StationType.UNKNOWN, at(time), DRIVING);
  }
}
