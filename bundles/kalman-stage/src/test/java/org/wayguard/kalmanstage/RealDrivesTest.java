package org.wayguard.kalmanstage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;
import org.wayguard.thresholdchecks.ThresholdSettings;
import org.wayguard.thresholdchecks.ThresholdStage;

/**
 * The threshold checks and the Kalman stage on real drives. Prints the figures of docs/checks.md.
 */
class RealDrivesTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final Map<String, List<List<Cam>>> READ = new HashMap<>();

  @ParameterizedTest
  @CsvSource({
    "highway-ublox, 0.15, 0.3",
    "lane-change, 0.15, 0.3",
    "ngsim-us101, 0.15, 0.3",
    "platoon-35mph, 0.15, 0.3",
    "platoon-55mph, 0.15, 0.3",
    "city-consumer-gps, 2, 2"
  })
  void honestDriversAreRarelyFlagged(String trace, double percent, double percentWithLoss)
      throws IOException {
    Random random = new Random(SEED);
    double full = falseAlarms(trace, drive -> drive);
    double thinned = falseAlarms(trace, Traces::thinned);
    double lossy = falseAlarms(trace, drive -> Traces.lossy(Traces.thinned(drive), 0.3, random));
    System.out.printf(
        Locale.ROOT, "| %s | %.2f %% | %.2f %% | %.2f %% |%n", trace, full, thinned, lossy);

    assertThat(full).isLessThanOrEqualTo(percent);
    assertThat(thinned).isLessThanOrEqualTo(percent);
    assertThat(lossy).isLessThanOrEqualTo(percentWithLoss);
  }

  @ParameterizedTest
  @CsvSource({
    "CONSTANT_POSITION, 0.97",
    "JUMP, 0.97",
    "RANDOM_POSITION, 0.97",
    "RANDOM_OFFSET, 0.97",
    "SPEED_OFFSET, 0.97",
    "SUDDEN_STOP, 0.70"
  })
  void liarsAreCaught(Lie lie, double least) throws IOException {
    double thinned = f1(lie, 0);
    double lossy = f1(lie, 0.3);
    System.out.printf(Locale.ROOT, "| %s | %.3f | %.3f |%n", lie, thinned, lossy);

    assertThat(thinned).isGreaterThanOrEqualTo(least);
    assertThat(lossy).isGreaterThanOrEqualTo(least);
  }

  private static double falseAlarms(String trace, UnaryOperator<List<Cam>> heard)
      throws IOException {
    StageBench bench = bench();
    int all = 0;
    int flagged = 0;
    for (List<Cam> drive : drives(trace)) {
      for (Cam cam : heard.apply(drive)) {
        all++;
        flagged += rejects(bench, cam) ? 1 : 0;
      }
    }
    return 100.0 * flagged / all;
  }

  /** A fifth of the senders lie from a third of their way on; each message counts once. */
  private static double f1(Lie lie, double loss) throws IOException {
    Random random = new Random(SEED);
    StageBench bench = bench();
    int caught = 0;
    int wrong = 0;
    int senders = 0;
    for (List<Cam> drive : drives("ngsim-us101")) {
      List<Cam> heard = Traces.lossy(Traces.thinned(drive), loss, random);
      int onset = (SEED + senders++) % 5 == 0 ? heard.size() / 3 : heard.size();
      for (Cam cam : heard.subList(0, onset)) {
        wrong += rejects(bench, cam) ? 1 : 0;
      }
      if (onset < heard.size()) {
        UnaryOperator<Motion> liar = lie.from(heard.get(onset).motion(), random);
        for (Cam cam : heard.subList(onset, heard.size())) {
          if (rejects(bench, cam.withMotion(liar.apply(cam.motion())))) {
            caught++;
          } else {
            wrong++;
          }
        }
      }
    }
    return 2.0 * caught / (2 * caught + wrong);
  }

  private static List<List<Cam>> drives(String trace) throws IOException {
    if (!READ.containsKey(trace)) {
      READ.put(trace, Traces.read(trace));
    }
    return READ.get(trace);
  }

  private static boolean rejects(StageBench bench, Cam cam) {
    return bench.judge(cam).verdict().orElseThrow() == Verdict.ERRONEOUS;
  }

  private static StageBench bench() {
    return new StageBench(
        new ThresholdStage(Defaults.of(ThresholdSettings.class)),
        new KalmanStage(Defaults.of(KalmanSettings.class)));
  }
}
