package org.wayguard.hmmstage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.hmmstage.model.Model;
import org.wayguard.hmmstage.model.ModelFile;
import org.wayguard.hmmstage.model.Thresholds;
import org.wayguard.kalmanstage.KalmanSettings;
import org.wayguard.kalmanstage.KalmanStage;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.PlainHome;
import org.wayguard.testsupport.StageBench;

/** Station 1 drives north at 26 m/s, towards a vehicle that is 60 m ahead at the start. */
class HmmStageTest {
  private static final Position HERE = new Position(48, 11);

  private final HmmStage stage = new HmmStage(settings(Map.of("alwaysRecognise", true)));
  private final StageBench bench =
      new StageBench(
          stage, new KalmanStage(Defaults.of(KalmanSettings.class, Map.of("gate", "fixed"))));

  @TempDir Path folder;

  @Test
  void aReportGetsEveryMeasureAndNoVerdict() {
    StageBench alone = new StageBench(stage);
    approach(alone, 20, false);
    Finding finding = alone.judge(cam(1, 5, 0, 130, 26));
    assertThat(finding.verdict()).isEmpty();
    assertThat(finding.measures())
        .containsOnlyKeys(
            "logFollowing",
            "logOvertaking",
            "logFlanking",
            "freeSpace",
            "c1",
            "c2",
            "laneChange",
            "hardBraking");
  }

  @Test
  void otherwiseOnlyADoubtedMessageGetsThem() {
    stage.configure(settings(Map.of()));
    approach(bench, 20, false);
    assertThat(bench.judge(cam(1, 5, 0, 130, 26)).measures()).containsOnlyKeys(Finding.DEVIATION);
    Finding swerve = bench.judge(cam(1, 5.2, -1.6, 135.2, 26));
    assertThat(swerve.verdict()).contains(Verdict.APPROVED);
    assertThat(swerve.measures()).hasSize(9).containsEntry("laneChange", 1.0);
  }

  @Test
  void aTakenLaneTurnsTheIntentionIntoBraking() {
    approach(bench, 20, true);
    Finding braking = bench.judge(cam(1, 5.6, 0, 145.6 - 2.56, 26 - 6.4));
    assertThat(braking.verdict()).contains(Verdict.APPROVED);
    assertThat(braking.measures())
        .containsEntry("hardBraking", 1.0)
        .containsEntry("laneChange", 0.0);
  }

  @Test
  void aMessageCannotMakeUpItsOwnExcuse() {
    approach(bench, 26, false);
    Finding first = bench.judge(cam(1, 5, -2, 130, 28));
    Finding second = bench.judge(cam(1, 5.1, -40, 100, 3));
    assertThat(first.verdict()).contains(Verdict.ERRONEOUS);
    assertThat(first.measures()).containsEntry("laneChange", 0.0);
    assertThat(second.measures().get("c1")).isEqualTo(first.measures().get("c1"));
  }

  @Test
  void anErroneousNeighbourIsNoWitness() {
    approach(bench, 20, false);
    bench.judge(cam(2, 5, 15, 160, 20));
    Finding swerve = bench.judge(cam(1, 5, -1.6, 130, 26));
    assertThat(swerve.verdict()).contains(Verdict.ERRONEOUS);
    assertThat(swerve.measures()).containsOnlyKeys(Finding.DEVIATION);
  }

  @Test
  void theReceiverCanBeThePartner() {
    for (int i = 0; i < 25; i++) {
      Cam own = cam(2, i / 5.0, 0, 60 + 4 * i, 20);
      bench.located(EgoState.of(own.time().orElseThrow(), own.motion()));
      bench.judge(cam(1, i / 5.0, 0, 5.2 * i, 26));
    }
    assertThat(bench.judge(cam(1, 5, 0, 130, 26)).measures()).containsEntry("laneChange", 1.0);
  }

  @Test
  void aModelInTheHomeTakesEffectWhileRunning() throws IOException {
    Model shipped = ModelFile.shipped();
    Model deaf = new Model(List.of(), shipped.hmms(), new Thresholds(0, 1000, 0));
    Files.writeString(folder.resolve("deaf.json"), ModelFile.write(deaf));
    approach(bench, 20, false);
    stage.configure(settings(Map.of("alwaysRecognise", true, "model", "deaf.json")));
    assertThat(bench.judge(cam(1, 5, 0, 130, 26)).measures()).containsEntry("laneChange", 1.0);
    stage.setHome(PlainHome.of(folder));
    assertThat(bench.judge(cam(1, 5.2, 0, 135.2, 26)).measures()).containsEntry("laneChange", 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?s).+ | '' | is empty",
        "(?s).{100}$ | '' | malformed JSON",
        "(?s).+ | [1] | is not a model of manoeuvres",
        "\\z | {} | with nothing after it",
        "version\" : 1 | version\" : 2 | version is not 1",
        "\"flanking\" : | \"other\" : | flanking must be a list of 1 to",
        "\"c2\" : .* | \"c2\" : null | c2 is missing",
        "deviation\" : \\[[^,]+ | deviation\" : [0 | following, state 1: deviation must be 4 numbers from 0.001",
        "mean\" : \\[ | mean\" : [1, | mean must be 4 numbers",
        "initial\" : [^,]+ | initial\" : 1 | initial probabilities of following add up to"
      })
  void theRuleSaysWhatIsWrongWithAFile(String pattern, String replacement, String problem)
      throws IOException {
    Path file = folder.resolve("model.json");
    Files.writeString(
        file, ModelFile.write(ModelFile.shipped()).replaceFirst(pattern, replacement));
    assertThatThrownBy(() -> new ModelRule().check(Map.of("model", file.toString())))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("hmm.model: ")
        .hasMessageContainingAll("model.json", problem);
  }

  @Test
  void theRuleRefusesAFolderAndAMissingFile() {
    for (Path path : List.of(folder, folder.resolve("none.json"))) {
      assertThatThrownBy(() -> new ModelRule().check(Map.of("model", path.toString())))
          .isInstanceOf(BadInputException.class);
    }
  }

  static HmmSettings settings(Map<String, ?> values) {
    return Defaults.of(HmmSettings.class, values);
  }

  private static void approach(StageBench bench, double leaderSpeed, boolean blocked) {
    for (int i = 0; i < 25; i++) {
      double t = i / 5.0;
      bench.judge(cam(2, t, 0, 60 + leaderSpeed * t, leaderSpeed));
      bench.judge(cam(1, t, 0, 26 * t, 26));
      if (blocked) {
        bench.judge(cam(3, t, -3.5, 26 * t - 2, 26));
      }
    }
  }

  private static Cam cam(long station, double seconds, double east, double north, double speed) {
    return Cam.of(
        station,
        StationType.PASSENGER_CAR,
        Seconds.toInstant(1.8e9 + seconds),
        Motion.of(HERE.plus(new Displacement(east, north)), speed, 0));
  }
}
