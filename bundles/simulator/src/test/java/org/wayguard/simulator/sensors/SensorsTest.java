package org.wayguard.simulator.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.JsonObject;

class SensorsTest {
  private static final SpinningLidar.Model EXACT =
      new SpinningLidar.Model(32, -15, 2, 40, 0.2, 100, 0, 0);
  private static final PinholeCamera.Model SHARP = new PinholeCamera.Model(1000, 500, 90, 5, 0, 0);
  private static final Viewpoint EASTWARDS = Viewpoint.of(0, 0, 1, 90);

  @Test
  void aLidarSeesTheNearFaceOfABoxAndNothingBehindIt() {
    List<Solid> solids =
        List.of(
            Solid.truck().at(25, 0, 90, 0),
            Solid.person().at(40, 0, 0, 0),
            Solid.person().at(10, 3, 0, 0));
    List<float[]> raised =
        points(new SpinningLidar(EXACT, 1).scan(EASTWARDS, Ground.LEVEL, solids)).stream()
            .filter(p -> p[2] > -0.99)
            .toList();

    assertThat(raised.stream().filter(p -> p[1] < 2))
        .hasSizeGreaterThan(100)
        .allSatisfy(p -> assertThat(p[0]).isCloseTo(20, within(1e-4f)));
    assertThat(raised.stream().filter(p -> p[1] >= 2))
        .hasSizeGreaterThan(50)
        .allSatisfy(p -> assertThat(Math.hypot(p[0] - 10, p[1] - 3)).isCloseTo(0.25, within(1e-4)));
  }

  @Test
  void aLidarSeesASlope() {
    assertThat(
            points(new SpinningLidar(EXACT, 1).scan(EASTWARDS, new Ground(0.1, -0.05), List.of())))
        .hasSize(32 * 200)
        .allMatch(p -> Math.abs(p[2] + 1 - 0.1 * p[0] + 0.05 * p[1]) < 1e-4);
  }

  @Test
  void theSeedDecidesTheBytes() {
    Function<Integer, Bytes> scan =
        seed ->
            new SpinningLidar(SpinningLidar.Model.FORWARD, seed)
                .scan(EASTWARDS, Ground.LEVEL, List.of());
    assertThat(scan.apply(1)).isEqualTo(scan.apply(1)).isNotEqualTo(scan.apply(2));
  }

  @Test
  void anEchoHasThePowerOfTheRadarEquation() {
    // In dB: 12 dBm + 2·17 − 48.14 (λ²) + 10 − 32.98 ((4π)³) − 40 = −65.12 dBm, over noise of
    // −173.98 + 12 + 73.01 = −88.97 dBm.
    Bytes frame =
        new ChirpRadar(ChirpRadar.Model.LONG_RANGE, 1)
            .frame(List.of(new ChirpRadar.Reflector(10, 0, 0, 10)));
    assertThat(10 * Math.log10(power(frame) - 1)).isCloseTo(23.85, within(0.05));
  }

  @Test
  void aWallHidesACarFromTheRadarAndTheCamera() {
    List<Solid> solids =
        List.of(Solid.box("wall", 20, 0.2, 3, 0).at(5, 0, 0, 0), Solid.car().at(12, 0, 90, 0));
    assertThat(
            power(
                new ChirpRadar(ChirpRadar.Model.LONG_RANGE, 1)
                    .frame(EASTWARDS, Ground.LEVEL, solids)))
        .isCloseTo(1, within(0.02));
    assertThat(new PinholeCamera(SHARP, 1).yolo(EASTWARDS, Ground.LEVEL, solids).length()).isZero();
  }

  @Test
  void aCameraProjectsByItsFocalLength() throws BadInputException {
    // 500 pixels of focal length, and a face of 1.8 m by 1.5 m at 10 m; the second car is behind.
    List<Solid> solids = List.of(Solid.car().at(12.3, 0, 90, 0), Solid.car().at(-12, 0, 90, 0));
    PinholeCamera camera = new PinholeCamera(SHARP, 1);

    assertThat(
            new String(
                camera.yolo(EASTWARDS, Ground.LEVEL, solids).toArray(), StandardCharsets.UTF_8))
        .isEqualTo("2 0.500000 0.525000 0.090000 0.150000 0.90\n");
    assertThat(
            JsonObject.parse(camera.json(EASTWARDS, Ground.LEVEL, solids))
                .objects("boxes")
                .get(0)
                .numbers("box"))
        .containsExactly(new double[] {455, 225, 545, 300}, within(1e-6));
  }

  /** The mean power of a frame, where that of the noise is 1. */
  private static double power(Bytes frame) {
    float[] parts = floats(frame, 128);
    return IntStream.range(0, parts.length)
        .mapToDouble(i -> parts[i] * parts[i])
        .average()
        .orElseThrow();
  }

  private static List<float[]> points(Bytes scan) {
    float[] all = floats(scan, 0);
    return IntStream.range(0, all.length / 4)
        .mapToObj(i -> Arrays.copyOfRange(all, 4 * i, 4 * i + 4))
        .toList();
  }

  private static float[] floats(Bytes bytes, int start) {
    float[] all = new float[(bytes.length() - start) / 4];
    ByteBuffer.wrap(bytes.toArray())
        .position(start)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .get(all);
    return all;
  }
}
