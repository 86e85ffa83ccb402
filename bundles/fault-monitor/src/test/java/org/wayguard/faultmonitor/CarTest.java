package org.wayguard.faultmonitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayguard.api.ground.Health;
import org.wayguard.api.ground.Health.Status;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.simulator.vibration.Car;
import org.wayguard.simulator.vibration.Corner;
import org.wayguard.simulator.vibration.Fault;
import org.wayguard.simulator.vibration.Fault.Kind;
import org.wayguard.tables.Values;

/** The simulator's car with 3 % sensor noise. */
class CarTest {
  private static final int WINDOW = 4096;
  private static final double[][] HEALTHY = new Car(Car.Trip.usual(9), Fault.NONE).next(WINDOW);

  private static List<Health> drive(Model model, Car.Trip trip, Fault fault, int count) {
    return Drives.check(model, Drives.windows(trip, fault, WINDOW, count));
  }

  /** {@code -Dwayguard.hours=1} drives the whole hour. */
  @Test
  void aHealthyCarRaisesNoAlarm() {
    int count =
        (int)
            Math.ceil(
                Double.parseDouble(System.getProperty("wayguard.hours", "0.05"))
                    * 3600
                    * 500
                    / WINDOW);
    List<Health> windows = drive(Drives.CAR, Car.Trip.usual(2), Fault.NONE, count);
    Drives.figure(
        "healthy, %d windows: left %s right %s, %s",
        count,
        Drives.range(windows, "left"),
        Drives.range(windows, "right"),
        Drives.CAR.surfaces().get("default").limits());
    assertThat(windows).extracting(Health::status).containsOnly(Status.OK);
  }

  @ParameterizedTest
  @CsvSource({
    "BUSHING,FL,0.1",
    "BUSHING,RR,0.1",
    "DAMPER,FR,0.3",
    "DAMPER,RL,0.3",
    "LOOSE_JOINT,FL,0.5",
    "LOOSE_MOUNT,RR,0.5",
    "BURST,FL,0.8"
  })
  void aFaultIsFlaggedWithinTwoWindowsAtItsCorner(Kind kind, Corner corner, double severity) {
    List<Health> windows =
        drive(Drives.CAR, Car.Trip.usual(3), new Fault(kind, corner, severity, 12), 3);
    Health flagged = windows.get(2);
    Drives.figure("%s %s %.2f: %s", kind, corner, severity, flagged);
    assertThat(windows.get(0).status()).isEqualTo(Status.OK);
    assertThat(flagged.status()).isIn(Status.MINOR, Status.MAJOR);
    assertThat(flagged.sensor().orElseThrow()).endsWith(Values.code(corner));
    assertThat(flagged.t().get("left") > flagged.t().get("right"))
        .isEqualTo(corner.name().endsWith("L"));
  }

  @ParameterizedTest
  @EnumSource(names = {"BUSHING", "DAMPER"})
  void theStatisticGrowsWithTheDamage(Kind kind) {
    List<Health> windows =
        Stream.of(0.0, 0.1, 0.3, 0.5, 0.75)
            .map(
                share ->
                    drive(Drives.CAR, Car.Trip.usual(4), new Fault(kind, Corner.FL, share, 0), 1)
                        .get(0))
            .toList();
    windows.forEach(window -> Drives.figure("%s: %s", kind, window));
    assertThat(windows.stream().map(window -> window.t().get("left")).toList()).isSorted();
    assertThat(windows.get(4).status()).isEqualTo(Status.MAJOR);
  }

  @Test
  void aSlowLeakShowsBeforeTheAirIsOut() {
    List<Health> windows =
        drive(Drives.CAR, Car.Trip.usual(5), new Fault(Kind.SLOW_LEAK, Corner.FL, 0.8, 0), 6);
    windows.forEach(window -> Drives.figure("slow leak: %s", window));
    assertThat(windows.get(0).status()).isEqualTo(Status.OK);
    assertThat(windows.get(5).status()).isIn(Status.MINOR, Status.MAJOR);
  }

  @Test
  void aRougherRoadIsNoFaultAndAnUntrainedSpeedIsUnknown() {
    assertThat(drive(Drives.CAR, new Car.Trip(6, 500, 15, 2, 0.03), Fault.NONE, 2))
        .extracting(Health::status)
        .containsOnly(Status.OK);
    assertThat(drive(Drives.CAR, new Car.Trip(6, 500, 13, 1, 0.03), Fault.NONE, 2))
        .extracting(health -> health.reason().orElseThrow())
        .containsOnly("unknown-excitation");
  }

  @Test
  void aModelOfSeveralSpeedsJudgesThoseBetween() {
    Model model =
        Drives.train(
            Drives.CAR.analysis(),
            Map.of(),
            Stream.of(12, 15, 17)
                .flatMap(
                    v -> Drives.windows(new Car.Trip(v, 500, v, 1, 0.03), Fault.NONE, WINDOW, 4)));
    Car.Trip between = new Car.Trip(7, 500, 13.5, 1, 0.03);
    assertThat(drive(model, between, Fault.NONE, 2))
        .extracting(Health::status)
        .containsOnly(Status.OK);
    assertThat(drive(model, between, new Fault(Kind.DAMPER, Corner.RL, 0.3, 0), 1).get(0).status())
        .isIn(Status.MINOR, Status.MAJOR);
  }

  @Test
  void fewWindowsAtALowRateAreEnough() {
    Model model = Drives.car(new Car.Trip(8, 128, 15, 1, 0.03), Method.LRM, 1000, 6);
    Fault fault = new Fault(Kind.DAMPER, Corner.FL, 0.3, 8 * 1000 / 128.0);
    List<Health> windows =
        Drives.check(model, Drives.windows(new Car.Trip(9, 128, 15, 1, 0.03), fault, 1000, 10));
    assertThat(windows.subList(0, 8)).extracting(Health::status).containsOnly(Status.OK);
    assertThat(windows.get(9).status()).isIn(Status.MINOR, Status.MAJOR);
  }

  @ParameterizedTest
  @CsvSource({"0,standstill", "0.3,low-excitation", "5,unknown-surface"})
  void anotherLevelOfExcitationIsUnknown(double roughness, String reason) {
    assertThat(
            drive(Drives.CAR, new Car.Trip(6, 500, 15, roughness, 0.03), Fault.NONE, 1)
                .get(0)
                .reason())
        .contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "zero,0,dead-sensor", "zero,4000,dead-sensor", "hiss,0,dead-sensor", "hiss,3300,dead-sensor",
    "hold,0,stuck-sensor", "hold,4080,stuck-sensor", "clip,0,clipping-sensor",
        "void,4095,missing-samples"
  })
  void aFaultySensorIsNamedAndTheCarIsNotBlamed(String defect, int from, String reason) {
    SplittableRandom random = new SplittableRandom(1);
    for (int channel : new int[] {1, 6, 8}) {
      double[][] samples = Drives.slice(HEALTHY, 0, WINDOW);
      double[] x = samples[channel];
      double rms =
          Math.sqrt(Arrays.stream(x).map(a -> (a - 9.81) * (a - 9.81)).average().orElseThrow());
      for (int i = from; i < WINDOW; i++) {
        x[i] =
            switch (defect) {
              case "zero" -> 0;
              case "hiss" -> 0.03 * rms * random.nextGaussian();
              case "hold" -> x[from];
              case "clip" -> Math.max(9.81 - 2.5 * rms, Math.min(9.81 + 2.5 * rms, x[i]));
              default -> Double.NaN;
            };
      }
      Health health = Drives.check(Drives.CAR, Stream.<double[][]>of(samples)).get(0);
      assertThat(health.reason()).contains(reason);
      assertThat(health.sensor()).contains(Car.CHANNELS.get(channel));
      assertThat(health.t()).isEmpty();
    }
  }

  @Test
  void anOpenInputThatHumsLoudlyIsADeadSensor() {
    double[][] samples = Drives.slice(HEALTHY, 0, WINDOW);
    samples[5] = new SplittableRandom(1).doubles(WINDOW, -20, 20).toArray();
    assertThat(Drives.check(Drives.CAR, Stream.<double[][]>of(samples)).get(0).reason())
        .contains("dead-sensor");
  }

  @Test
  void coarseSamplesAreNeitherStuckNorClipped() {
    UnaryOperator<double[][]> round =
        samples ->
            Stream.of(samples)
                .map(row -> Arrays.stream(row).map(a -> Math.rint(4 * a) / 4).toArray())
                .toArray(double[][]::new);
    List<double[][]> windows =
        Drives.windows(Car.Trip.usual(10), Fault.NONE, WINDOW, 20).map(round).toList();
    Model model = Drives.train(Drives.CAR.analysis(), Map.of(), windows.stream().limit(8));
    assertThat(Drives.check(model, windows.stream().skip(8)))
        .extracting(Health::status)
        .containsOnly(Status.OK);
  }
}
