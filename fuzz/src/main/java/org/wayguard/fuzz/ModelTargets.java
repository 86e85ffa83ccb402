package org.wayguard.fuzz;

import static org.wayguard.fuzz.Target.file;
import static org.wayguard.fuzz.Target.require;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.faultmonitor.baseline.Examiner;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.ModelFile;
import org.wayguard.faultmonitor.baseline.Subset;
import org.wayguard.faultmonitor.baseline.Training;
import org.wayguard.faultmonitor.recording.SurfaceMap;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.hmmstage.markov.Hmm;
import org.wayguard.hmmstage.model.Behaviour;
import org.wayguard.tables.Values;
import org.wayguard.testsupport.Radio;

/** The models that training writes, each put to use, and the map that chooses among them. */
final class ModelTargets {
  private static final int WINDOW = 128;

  private ModelTargets() {}

  static List<Target> all() {
    return List.of(
        new Target("manoeuvre-model", ModelTargets::manoeuvres, ModelTargets::smallManoeuvreModel),
        new Target("vibration-model", ModelTargets::vibration, ModelTargets::smallVibrationModel),
        new Target(
            "surfaces",
            input -> SurfaceMap.read(file(input)).at(Radio.ORIGIN),
            () -> Seeds.own(Seeds.WRITTEN, "surfaces*")));
  }

  private static void manoeuvres(Bytes input) throws BadInputException {
    double[][] sequence = new double[2][Behaviour.FREE_OVERTAKING.dimensions()];
    for (Hmm hmm : org.wayguard.hmmstage.model.ModelFile.read(file(input)).hmms().values()) {
      require(Double.isFinite(hmm.logLikelihood(sequence)), () -> "a likelihood is not finite");
    }
  }

  private static List<Bytes> smallManoeuvreModel() {
    StringJoiner models = new StringJoiner(",");
    for (Behaviour behaviour : Behaviour.values()) {
      List<Integer> ones = Collections.nCopies(behaviour.dimensions(), 1);
      models.add(
          """
          "%s":[{"initial":1,"transitions":[1],"mixture":[{"weight":1,"mean":%s,"deviation":%s}]}]"""
              .formatted(Values.code(behaviour), ones, ones));
    }
    return List.of(
        Seeds.utf8(
            """
        {"format":"wayguard-manoeuvres","version":1,"origin":["a seed"],
        "thresholds":{"fit":-9,"c1":0,"c2":1},"models":{%s}}"""
                .formatted(models)));
  }

  private static void vibration(Bytes input) throws BadInputException {
    Model model = ModelFile.read(file(input));
    Analysis analysis = model.analysis();
    // A long window takes long to judge, and reaches nothing new.
    if (analysis.window() <= 4 * WINDOW) {
      double[][] samples = noise(analysis, new SplittableRandom(1));
      new Examiner(model).examine(samples, model.soleSurface(), Radio.START);
    }
  }

  private static List<Bytes> smallVibrationModel() throws BadInputException {
    Analysis analysis =
        Analysis.of(List.of("u"), List.of("y"), 500, WINDOW, Method.ETFE).withBand(20, 100, 2);
    List<Subset> subsets = Subset.of(Map.of("left", List.of("y")), analysis);
    Training training = new Training(analysis, warning -> {});
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 4 * Training.MIN_WINDOWS; i++) {
      training.add(noise(analysis, random), "a seed");
    }
    Model model =
        new Model(
            analysis,
            subsets,
            Map.of(
                "road",
                training.finish(subsets, Training.FALSE_ALARMS_AN_HOUR, Training.MAJOR_FACTOR)));
    return List.of(Seeds.utf8(ModelFile.text(model).replaceAll("(\\.\\d*?[1-9]\\d)\\d+", "$1")));
  }

  /** Channels that all but agree. */
  private static double[][] noise(Analysis analysis, SplittableRandom random) {
    double[] common = random.doubles(analysis.window(), -1, 1).toArray();
    return analysis.channels().stream()
        .map(name -> Arrays.stream(common).map(x -> x + random.nextDouble(0.1)).toArray())
        .toArray(double[][]::new);
  }
}
