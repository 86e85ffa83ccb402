package org.wayguard.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.baseline.Baseline;
import org.wayguard.faultmonitor.baseline.Examiner;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.Subset;
import org.wayguard.faultmonitor.baseline.Training;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.simulator.vibration.Car;
import org.wayguard.simulator.vibration.Fault;

/**
 * Times the fault monitor's whole work on a window of 4,096 samples with 4 inputs and 8 outputs:
 * screening, estimate, T-statistics and verdict, for each method.
 */
public final class VibrationWindow {
  private static final int WINDOWS = 20;
  private static final int ROUNDS = 150;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private VibrationWindow() {}

  public static void main(String[] arguments) throws BadInputException {
    Car car = new Car(Car.Trip.usual(1), Fault.NONE);
    List<double[][]> windows =
        Stream.generate(() -> car.next(Analysis.PAPER_WINDOW)).limit(2 * WINDOWS).toList();
    for (Method method : Method.values()) {
      Analysis analysis =
          Analysis.of(
              Car.INPUTS, Car.OUTPUTS, Car.Trip.usual(1).rate(), Analysis.PAPER_WINDOW, method);
      Training training = new Training(analysis, warning -> {});
      windows.subList(0, WINDOWS).forEach(window -> training.add(window, ""));
      List<Subset> all = Subset.of(Map.of(), analysis);
      Baseline baseline =
          training.finish(all, Training.FALSE_ALARMS_AN_HOUR, Training.MAJOR_FACTOR);
      Examiner examiner = new Examiner(new Model(analysis, all, Map.of("road", baseline)));
      List<double[][]> unseen = windows.subList(WINDOWS, windows.size());
      String unused = time(examiner, unseen);
      System.out.println(method + ": " + time(examiner, unseen));
    }
  }

  private static String time(Examiner examiner, List<double[][]> windows) {
    double[] millis = new double[ROUNDS];
    int judged = 0;
    long cpu = THREADS.getCurrentThreadCpuTime();
    for (int i = 0; i < ROUNDS; i++) {
      long start = System.nanoTime();
      Examiner.Result result =
          examiner.examine(windows.get(i % windows.size()), Optional.of("road"), Instant.EPOCH);
      millis[i] = (double) (System.nanoTime() - start) / 1e6;
      judged += result.response().isPresent() ? 1 : 0;
    }
    double cpuMillis = (double) (THREADS.getCurrentThreadCpuTime() - cpu) / 1e6 / ROUNDS;
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT,
        "median %.2f ms, p99 %.2f ms, thread CPU %.2f ms a window; %d of %d judged",
        millis[ROUNDS / 2],
        millis[ROUNDS * 99 / 100],
        cpuMillis,
        judged,
        ROUNDS);
  }
}
