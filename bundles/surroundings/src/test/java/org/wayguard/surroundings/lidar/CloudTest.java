package org.wayguard.surroundings.lidar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.surroundings.sensor.Payload;

class CloudTest {
  private static final String HEADER =
      """
      # .PCD v0.7 - Point Cloud Data file format
      VERSION 0.7
      FIELDS ring x y z normal
      SIZE 2 4 8 4 4
      TYPE U F F F F
      COUNT 1 1 1 1 2
      WIDTH 3
      HEIGHT 1
      VIEWPOINT 0 0 0 1 0 0 0
      POINTS 3
      """;
  private static final String ASCII =
      HEADER + "DATA ascii\n7 1.5 -2 3e-1 0 0\n7 nan NaN -nan 0 0\n7 4 5 -6 0 0\n";

  @Test
  void readsTextWithTheLineEndsOfUnixAndWindows() throws Exception {
    assertHoldsTheTwo(text(ASCII));
    assertHoldsTheTwo(text("\ufeff" + ASCII.replace("\n", "\r\n").strip()));
    assertRefused(text(ASCII.replace("\n", "\r")), "its lines end in CR alone");
  }

  @Test
  void readsTextInUtf16() throws Exception {
    assertHoldsTheTwo(Bytes.of(ASCII.getBytes(StandardCharsets.UTF_16)));
    assertHoldsTheTwo(Bytes.of(("\ufeff" + ASCII).getBytes(StandardCharsets.UTF_16LE)));
  }

  @Test
  void readsBinaryWithItsPadding() throws Exception {
    assertHoldsTheTwo(binary());
    assertHoldsTheTwo(Bytes.concat(binary(), Bytes.of(new byte[4000])));
  }

  @Test
  void readsCompressedFieldByField() throws Exception {
    assertHoldsTheTwo(compressed());
  }

  @Test
  void readsKittiAndCountsWhatItSkips() throws Exception {
    ByteBuffer points = ByteBuffer.allocate(64);
    points.order(ByteOrder.LITTLE_ENDIAN);
    points.putFloat(1.5f).putFloat(-2).putFloat(0.3f).putFloat(0);
    points.putFloat(1).putFloat(Float.NaN).putFloat(1).putFloat(0);
    points.putFloat(4).putFloat(5).putFloat(-6).putFloat(0);
    assertHoldsTheTwo(Bytes.of(points.array()));
    assertThat(Cloud.read(Bytes.of(points.array())).outOfRange()).isEqualTo(1);
    assertRefused(
        Bytes.of(points.array(), 0, 41),
        "is truncated: it ends after 9 of the 16 bytes of point 3");
  }

  @Test
  void refusesEveryCutThatLosesAPoint() {
    for (Bytes whole : List.of(text(ASCII.strip()), binary(), compressed())) {
      for (int length = 6; length < whole.length(); length++) {
        assertRefused(whole.slice(0, length), "is truncated");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINTS 3|POINTS 999999999999|is too large: it has 999999999999 points",
        "POINTS 3|POINTS 2|holds more than the 2 points",
        "POINTS 3|POINTS -3|POINTS is no whole number",
        "ring x y z|ring a y z|needs the FIELDS x, y and z",
        "SIZE 2 4 8 4 4|SIZE 4 4|SIZE has 2 values, and needs 5",
        "1.5 -2|1,5 -2|line 12: a coordinate is no number",
        "3e-1 0 0|3e-1|line 12: has 4 values, and needs 6",
        "DATA ascii|DATA utf8|line 11: DATA must be"
      })
  void namesWhatIsWrong(String right, String wrong, String message) {
    assertRefused(text(ASCII.replace(right, wrong)), message);
  }

  @Test
  void refusesWhatIsNoScan() {
    byte[] noise = new byte[1600];
    new Random(1).nextBytes(noise);
    assertRefused(Bytes.of(noise), "is no lidar scan");
    assertRefused(text("1.00 2.00 3.000\n".repeat(50)), "is no lidar scan");
    ByteBuffer five = ByteBuffer.allocate(20 * 400);
    five.order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 400; i++) {
      five.putFloat(5.1f).putFloat(1.3f).putFloat(-1.7f).putFloat(12).putFloat((float) (i % 32));
    }
    assertRefused(Bytes.of(five.array()), "five floats");
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndNeverCrashes() {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      byte[] damaged = List.of(text(ASCII), binary(), compressed()).get(i % 3).toArray();
      damaged[random.nextInt(damaged.length)] =
          (byte) (i % 2 == 0 ? '0' + i % 10 : random.nextInt());
      try {
        assertThat(Cloud.read(Bytes.of(damaged)).size()).isLessThanOrEqualTo(3);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aFrameMayHaveATimeAndBeGzipped() throws Exception {
    Bytes line = text("#time=1777885200.25\n");
    for (Bytes message :
        List.of(
            Bytes.concat(line, binary()),
            Bytes.concat(line, gzip(binary())),
            gzip(Bytes.concat(line, binary())))) {
      assertThat(Payload.of("m", message))
          .isEqualTo(new Payload(Optional.of(Instant.ofEpochMilli(1_777_885_200_250L)), binary()));
    }
    Bytes likeGzip = Bytes.fromHex("1f8ba041" + "00".repeat(12));
    assertThat(Payload.of("m", likeGzip).frame()).isEqualTo(likeGzip);
    assertThatThrownBy(() -> Payload.of("m", text("#time=noon\nx"))).hasMessageContaining("line 1");
    Bytes packed = gzip(binary());
    assertThatThrownBy(() -> Payload.of("m", packed.slice(0, packed.length() - 12)))
        .hasMessage("m: is truncated: the gzip data is cut off");
    Bytes bomb =
        Bytes.concat(
            Collections.nCopies(65, gzip(Bytes.of(new byte[1 << 20]))).toArray(Bytes[]::new));
    assertThatThrownBy(() -> Payload.of("m", bomb)).hasMessageContaining("gzip bomb");
    assertThatThrownBy(() -> Payload.of("m", Bytes.of(new byte[Payload.MAX_BYTES + 1])))
        .hasMessageContaining("64 MiB");
  }

  private static Bytes binary() {
    ByteBuffer points = ByteBuffer.allocate(3 * 26);
    points.order(ByteOrder.LITTLE_ENDIAN);
    points.putShort((short) 7).putFloat(1.5f).putDouble(-2).putFloat(0.3f).putLong(0);
    points.putShort((short) 7).putFloat(Float.NaN).putDouble(1).putFloat(1).putLong(0);
    points.putShort((short) 7).putFloat(4).putDouble(5).putFloat(-6).putLong(0);
    return Bytes.concat(text(HEADER + "DATA binary\n"), Bytes.of(points.array()));
  }

  /** Literal runs, a short reference for the rings, and a long one for the normals. */
  private static Bytes compressed() {
    ByteBuffer packed = ByteBuffer.allocate(68);
    packed.order(ByteOrder.LITTLE_ENDIAN);
    packed.putInt(60).putInt(78);
    packed.put((byte) 1).putShort((short) 7).put((byte) (2 << 5)).put((byte) 1);
    packed.put((byte) 19).putFloat(1.5f).putFloat(Float.NaN).putFloat(4).putDouble(-2);
    packed.put((byte) 28).putDouble(1).putDouble(5).putFloat(0.3f).putFloat(1).putFloat(-6);
    packed.put((byte) 0).put((byte) (7 << 5)).put((byte) (23 - 9)).put((byte) 0);
    packed.putInt(0, packed.position() - 8);
    return Bytes.concat(
        text(HEADER + "DATA binary_compressed\n"), Bytes.of(packed.array(), 0, packed.position()));
  }

  private static void assertHoldsTheTwo(Bytes file) throws BadInputException {
    Cloud cloud = Cloud.read(file);
    assertThat(cloud.size()).isEqualTo(2);
    assertThat(cloud.notNumbers()).isEqualTo(1);
    assertThat(cloud.x).startsWith(1.5f, 4);
    assertThat(cloud.y).startsWith(-2, 5);
    assertThat(cloud.z).startsWith(0.3f, -6);
  }

  private static void assertRefused(Bytes file, String message) {
    assertThatThrownBy(() -> Cloud.read(file), "%s bytes", file.length())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Bytes text(String text) {
    return Bytes.of(text.getBytes(StandardCharsets.UTF_8));
  }

  private static Bytes gzip(Bytes content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content.toArray());
    }
    return Bytes.of(packed.toByteArray());
  }
}
