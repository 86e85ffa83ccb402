package org.wayguard.faultmonitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Health;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.recording.Reading;
import org.wayguard.faultmonitor.recording.Recording;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.faultmonitor.response.Pool;
import org.wayguard.faultmonitor.response.Response;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.NpyReader;
import org.wayguard.testsupport.Prerequisite;

/** Other people's measurements: a steering mirror under periodic excitation, and a gearbox. */
class MeasuredTest {
  private static final int PERIOD = 8192;
  private static final int REALISATIONS = 6;
  private static final double RATE = 6400;

  /** By realisation and channel, both periods in a row. */
  private static double[][][] rig() throws BadInputException {
    double[][][] rig = new double[REALISATIONS][6][2 * PERIOD];
    for (int side = 0; side < 2; side++) {
      Path path =
          Prerequisite.data("vibration/fsm_mimo_" + (side == 0 ? "u" : "y") + "_100mV_train.npy");
      try (InputFile file = InputFile.open(path, warning -> {})) {
        double[] all = NpyReader.open(file).readAll(1 << 20);
        for (int i = 0; i < all.length; i++) {
          rig[i / 2 % 6][3 * side + i / 12 % 3][i % 2 * PERIOD + i / 36] = all[i];
        }
      }
    }
    return rig;
  }

  private static Analysis analysis(int window, Method method) {
    return Analysis.of(List.of("u1", "u2", "u3"), List.of("y1", "y2", "y3"), RATE, window, method);
  }

  /** The response at a line, by plain sums over whole periods of all realisations. */
  private static ZMatrixRMaj wholePeriods(double[][][] rig, double hertz) {
    ZMatrixRMaj[] lines = {new ZMatrixRMaj(REALISATIONS, 3), new ZMatrixRMaj(REALISATIONS, 3)};
    for (int t = 0; t < 2 * PERIOD; t++) {
      double cosine = Math.cos(2 * Math.PI * hertz * t / RATE);
      double sine = Math.sin(2 * Math.PI * hertz * t / RATE);
      for (int k = 0; k < REALISATIONS * 6; k++) {
        double[] sums = lines[k % 6 / 3].data;
        sums[k / 6 * 6 + 2 * (k % 3)] += rig[k / 6][k % 6][t] * cosine;
        sums[k / 6 * 6 + 2 * (k % 3) + 1] -= rig[k / 6][k % 6][t] * sine;
      }
    }
    ZMatrixRMaj gain = new ZMatrixRMaj(3, 3);
    assertThat(CommonOps_ZDRM.solve(lines[0], lines[1], gain)).isTrue();
    return gain;
  }

  @Test
  void aPartOfAPeriodGivesTheWholePeriodsResponse() throws BadInputException {
    double[][][] rig = rig();
    List<ZMatrixRMaj> truth =
        IntStream.range(0, 20).mapToObj(f -> wholePeriods(rig, 50 + 150 * f)).toList();
    for (int window : new int[] {1000, 5000}) {
      Map<Method, Double> errors = new EnumMap<>(Method.class);
      for (Method method : List.of(Method.LRM, Method.ETFE)) {
        Analysis analysis = analysis(window, method).withBand(50, 2900, 20);
        double sum = 0;
        for (double[][] realisation : rig) {
          Response response = analysis.estimator().estimate(realisation, 1234);
          List<Pool> pools = Pool.each(analysis);
          for (int f = 0; f < 20; f++) {
            pools.get(f).add(response, 1);
            ZMatrixRMaj error = pools.get(f).mean();
            CommonOps_ZDRM.subtract(error, truth.get(f), error);
            sum += NormOps_ZDRM.normF(error) / NormOps_ZDRM.normF(truth.get(f));
          }
        }
        errors.put(method, sum / 20 / REALISATIONS);
      }
      Drives.figure("rig, %d samples: %s", window, errors);
      assertThat(errors.get(Method.LRM)).isLessThan(0.1).isLessThan(errors.get(Method.ETFE));
    }
  }

  private static Stream<double[][]> windows(double[][] samples, int window) {
    return IntStream.range(0, samples[0].length / window)
        .mapToObj(i -> Drives.slice(samples, i * window, (i + 1) * window));
  }

  @ParameterizedTest
  @CsvSource({"2048,false", "4096,false", "8192,false", "3000,true"})
  void unseenRealisationsRaiseNoAlarm(int window, boolean wide) throws BadInputException {
    double[][][] rig = rig();
    Analysis usual = analysis(window, Method.LRM);
    Model model =
        Drives.train(
            wide ? usual.withBand(50, 2900, 20) : usual,
            Map.of(),
            Stream.of(rig).limit(3).flatMap(r -> windows(r, window)));
    List<Health> unseen =
        Drives.check(model, Stream.of(rig).skip(3).flatMap(r -> windows(r, window)));
    Drives.figure(
        "rig, %d, %s: %d windows, T %s, %s",
        window,
        wide,
        unseen.size(),
        Drives.range(unseen, "all"),
        model.surfaces().get("default").limits());
    assertThat(unseen).extracting(Health::status).containsOnly(Health.Status.OK);
  }

  private static double[][] gearbox(String state, List<String> channels)
      throws BadInputException, IOException {
    Path path = Prerequisite.data("vibration/gearbox_" + state + "_load40.csv.gz");
    double[][] samples = new double[channels.size()][32_768];
    try (InputFile file = InputFile.open(path, warning -> {})) {
      Recording recording =
          new Reading(Analysis.of(channels, List.of(), 1, 128, Method.LRM), List.of(), true, false)
              .open(file);
      double[] sample = new double[channels.size()];
      for (int i = 0; recording.next(sample); i++) {
        for (int c = 0; c < sample.length; c++) {
          samples[c][i] = sample[c];
        }
      }
    }
    return samples;
  }

  /** Its rate is not stated, so 250 Hz stands for any: the band is then 0.016 to 0.4 of it. */
  @Test
  void aHealthyGearboxRaisesNoAlarm() throws Exception {
    List<String> names = List.of("a1", "a2", "a3", "a4");
    double[][] healthy = gearbox("healthy", names);
    double[][] broken = gearbox("brokentooth", names);
    for (int input = 0; input < 4; input++) {
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
      Collections.rotate(order, -input);
      Function<double[][], Stream<double[][]>> cut =
          all -> windows(order.stream().map(c -> all[c]).toArray(double[][]::new), 1024);
      List<String> channels = order.stream().map(names::get).toList();
      Model model =
          Drives.train(
              Analysis.of(channels.subList(0, 1), channels.subList(1, 4), 250, 1024, Method.LRM),
              Map.of(),
              cut.apply(healthy).limit(20));
      List<Health> unseen = Drives.check(model, cut.apply(healthy).skip(20));
      List<Health> faulty = Drives.check(model, cut.apply(broken));
      Drives.figure(
          "gearbox, input %s, %s: healthy %s %s, broken %s %s",
          channels.get(0),
          model.surfaces().get("default").limits(),
          Drives.range(unseen, "all"),
          tally(unseen),
          Drives.range(faulty, "all"),
          tally(faulty));
      assertThat(unseen)
          .extracting(Health::status)
          .doesNotContain(Health.Status.MINOR, Health.Status.MAJOR)
          .contains(Health.Status.OK);
    }
  }

  private static Map<String, Long> tally(List<Health> windows) {
    return windows.stream()
        .collect(
            Collectors.groupingBy(
                h -> h.reason().orElse(h.status().name()), Collectors.counting()));
  }
}
