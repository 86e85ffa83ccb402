package org.wayguard.surroundings.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.simulator.sensors.ChirpRadar;
import org.wayguard.simulator.sensors.ChirpRadar.Model;
import org.wayguard.simulator.sensors.ChirpRadar.Reflector;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.NpyWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.trackmessages.SensorPoint;

class ChirpDetectorTest {
  /** Cells of 0.781 m and 1.53 m/s, and eight antennas: beams of 0.25 in the sine. */
  private static final Model LONG = Model.LONG_RANGE;

  /** Three transmitters in turn, and no power of two: cells of 0.333 m and 0.540 m/s. */
  private static final Model MIMO =
      new Model(77e9, 30e12, 6e6, 25e-6, 90, 48, 3, 4, 120, 12, 10, 12);

  private static final int TRIALS = Integer.getInteger("radar.trials", 6);

  private static ChirpDetector detector(Model model, Map<String, ?> more) {
    return new ChirpDetector(
        Defaults.of(SensorSettings.class, Fields.NONE.and(model.settings()).and(more)));
  }

  private static Bytes frame(Model model, Reflector... reflectors) {
    return new ChirpRadar(model, 1).frame(List.of(reflectors));
  }

  private static double azimuth(Detection found) {
    return Math.toDegrees(Math.atan2(found.centre().y(), found.centre().x()));
  }

  @Test
  void findsTargetsWithinAFractionOfABin() throws Exception {
    sweep(LONG, 150, 45, 0.781, 1.53, 0.25);
  }

  @Test
  void takesOutTheMotionBetweenTheTransmittersTurns() throws Exception {
    // At 12 m/s that motion would shift the sine by 0.08, half a beam.
    sweep(MIMO, 28, 12, 0.333, 0.540, 1 / 6.0);
  }

  /** Three targets a frame, each in its own third of the range. */
  private static void sweep(Model model, double range, double speed, double... bins)
      throws Exception {
    SplittableRandom random = new SplittableRandom(7);
    ChirpRadar radar = new ChirpRadar(model, 7);
    ChirpDetector detector = detector(model, Map.of("falseAlarmRate", 1e-9));
    double[] worst = new double[3];
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Reflector> truth =
          IntStream.range(0, 3)
              .mapToObj(
                  third ->
                      new Reflector(
                          range * (third + random.nextDouble(0.2, 1)) / 3,
                          random.nextDouble(-speed, speed),
                          random.nextDouble(-55, 55),
                          random.nextDouble(30, 100)))
              .toList();
      List<Detection> found =
          detector.detect(radar.frame(truth)).detections().stream()
              .sorted(Comparator.comparingDouble(Detection::range))
              .toList();
      assertThat(found).as("%s", truth).hasSize(3);
      for (int i = 0; i < 3; i++) {
        Detection it = found.get(i);
        double[] errors = {
          it.range() - truth.get(i).range(),
          it.radialSpeed().orElseThrow() - truth.get(i).rangeRate(),
          it.centre().y() / it.range() - Math.sin(Math.toRadians(truth.get(i).azimuth()))
        };
        Arrays.setAll(worst, axis -> Math.max(worst[axis], Math.abs(errors[axis]) / bins[axis]));
      }
    }
    System.out.println("worst errors of range, speed and angle in bins: " + Arrays.toString(worst));
    assertThat(Arrays.stream(worst).max().orElseThrow()).isLessThan(0.25);
  }

  @Test
  void findsAPersonBesideACarInTheSameCell() throws Exception {
    Bytes frame = frame(LONG, new Reflector(20, 0, -5, 2), new Reflector(20, 0, 15, 0.16));
    assertThat(detector(LONG, Map.of()).detect(frame).detections())
        .satisfiesExactly(
            car -> assertThat(azimuth(car)).isCloseTo(-5, within(0.5)),
            person -> assertThat(azimuth(person)).isCloseTo(15, within(1.0)));
  }

  @Test
  void aTruckAtArmsLengthNeitherMakesGhostsNorHidesAPerson() throws Exception {
    Bytes frame = frame(LONG, new Reflector(2.7, -3.8, 0, 100), new Reflector(60, -3.8, 10, 0.16));
    assertThat(detector(LONG, Map.of()).detect(frame).detections())
        .satisfiesExactly(
            truck -> assertThat(truck.range()).isCloseTo(2.7, within(0.1)),
            person -> assertThat(person.range()).isCloseTo(60, within(0.4)));
  }

  @Test
  void groupsEchoesUnlessOnlyOneIsOfASupervisedVehicle() throws Exception {
    Bytes frame = frame(MIMO, new Reflector(10, 0, 0, 1), new Reflector(10.9, 1.4, 0, 0.5));
    ChirpDetector detector = detector(MIMO, Map.of());
    Footprint vehicle =
        new Footprint(new SensorPoint(8, 0), new SensorPoint(1, 0), 2.4, 1, new SensorPoint(0, 0));

    assertThat(detector.detect(frame).detections())
        .singleElement()
        .satisfies(both -> assertThat(both.outline()).anyMatch(corner -> corner.x() > 10.8));
    assertThat(detector.detect(frame, List.of(vehicle)).detections())
        .singleElement()
        .satisfies(person -> assertThat(person.range()).isCloseTo(10.9, within(0.1)));
  }

  @Test
  void followsTheSettingsOfItsMounting() throws Exception {
    Bytes frame =
        frame(
            LONG,
            new Reflector(13, -5, 0, 1),
            new Reflector(30, 0, 0, 1),
            new Reflector(50, 5, 30, 10));
    assertThat(
            detector(LONG, Map.of("height", 6.5, "minSpeed", 0.5, "mirrored", true))
                .detect(frame)
                .detections())
        .satisfiesExactly(
            below -> assertThat(below.centre().x()).isCloseTo(12, within(0.1)),
            aside -> assertThat(aside.centre().y()).isCloseTo(-25, within(0.5)));
  }

  @Test
  void startsNoThreadEvenForItsLongestTransform() throws Exception {
    Model model = new Model(77e9, 10e12, 20e6, 300e-6, 4096, 4, 1, 2, 120, 12, 17, 12);
    long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    assertThat(
            detector(model, Map.of())
                .detect(frame(model, new Reflector(50, 0, 0, 10)))
                .detections())
        .hasSize(1);
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount()).isEqualTo(before);
  }

  @Test
  void findsTheTwoMoversOfARealFrameWhereNumPyDoes() throws Exception {
    // NumPy's FFTs put them both in range bin 60, in the Doppler bins 7 and −10, with steps of
    // about 0.38 and −0.71 rad from antenna to antenna. A bin is 0.0488 m or 0.0806 m/s.
    Bytes frame;
    try (InputFile file =
        InputFile.open(Prerequisite.data("radar/fmcw_doppler_example_1.npy.gz"), warning -> {})) {
      frame = file.read(1 << 22);
    }
    Reception reception = new ChirpDetector(Defaults.of(SensorSettings.class)).receive(frame);
    assertThat(reception.frame().wrapped()).isTrue();
    assertThat(reception.echoes().stream().filter(echo -> Math.abs(echo.speed()) > 0.2).limit(3))
        .anySatisfy(echo -> assertNear(echo, 7, 0.38))
        .allMatch(echo -> Math.abs(echo.range() - 60 * 0.0488) < 0.1)
        .anySatisfy(echo -> assertNear(echo, -10, -0.71));
  }

  private static void assertNear(Echo echo, int dopplerBin, double step) {
    assertThat(echo.speed()).isCloseTo(dopplerBin * 0.0806, within(0.08));
    assertThat(echo.sine()).isCloseTo(-step / Math.PI, within(0.03));
  }

  @Test
  void readsPairsAndRealSamplesWithoutNoise() throws Exception {
    // A tone in range bin 10 of 64, which the defaults make 0.0976 m each.
    double[] pairs = new double[16 * 4 * 64 * 2];
    Arrays.setAll(pairs, i -> Math.cos(2 * Math.PI * (10.0 * (i - i % 2) / 128 - (i % 2) / 4.0)));
    double[] real = IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i]).toArray();
    for (Bytes frame : List.of(npy(pairs, false, 16, 4, 64, 2), npy(real, false, 16, 4, 64))) {
      assertThat(new ChirpDetector(Defaults.of(SensorSettings.class)).detect(frame).detections())
          .singleElement()
          .satisfies(it -> assertThat(it.centre().x()).isCloseTo(0.976, within(0.01)));
    }
  }

  @Test
  void refusesWhatIsNoWholeFrame() throws Exception {
    Bytes good = frame(MIMO);
    double[] flat = new double[2 * 4 * 3 * 32];
    double[] broken = flat.clone();
    broken[5] = Double.NaN;
    Map<Bytes, String> cases =
        Map.of(
            good.slice(0, 1000), "is cut off after 218 of its 103680 numbers",
            good.slice(0, 30), "has a NumPy header that is cut off or too long",
            npy(flat, true, 4096, 256, 4096), "holds 4294967296 samples; a frame may have 2097152",
            npy(flat, true, 12, 32), "has the shape [12, 32]; a radar's frame is",
            npy(flat, true, 4, 32, 3),
                "has the shape [4, 32, 3], read as [chirps, antennas, samples]; it needs 32 to 4096 samples",
            npy(flat, true, 4, 3, 32), "all its samples are the same",
            npy(broken, true, 4, 3, 32), "its number 6 is NaN",
            frame(LONG), "its 8 antennas cannot be shared among 3 transmitters",
            Bytes.fromHex("00010203"), "is not a NumPy .npy file");
    ChirpDetector detector = detector(MIMO, Map.of());
    cases.forEach(
        (frame, message) ->
            assertThatThrownBy(() -> detector.detect(frame))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message));
  }

  @Test
  void refusesToClaimMoreRangeThanItsChirpsHave() {
    assertThatThrownBy(() -> ChirpDetector.check(Defaults.of(SensorSettings.class)))
        .hasMessage(
            "range is 75.0 m, but with this slope and sampleRate the radar sees only 6.2 m");
  }

  private static Bytes npy(double[] values, boolean complex, long... shape) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NpyWriter.open(out, complex, shape).write(values);
    return Bytes.of(out.toByteArray());
  }
}
