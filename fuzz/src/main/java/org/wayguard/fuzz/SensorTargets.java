package org.wayguard.fuzz;

import static org.wayguard.fuzz.Target.file;
import static org.wayguard.fuzz.Target.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.faultmonitor.recording.Reading;
import org.wayguard.faultmonitor.recording.Recording;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.surroundings.camera.BoxDetector;
import org.wayguard.surroundings.lidar.Lidar;
import org.wayguard.surroundings.radar.ChirpDetector;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.tables.NpyWriter;
import org.wayguard.testsupport.Defaults;

/** Sensors' frames as the topic {@code raw} has them, each through its detector, and vibration. */
final class SensorTargets {
  private static final SensorSettings SETTINGS = Defaults.of(SensorSettings.class);
  private static final int RATE = 1000;

  /** One for all inputs, as in a station, since it keeps what it works out for a shape of frame. */
  private static final Detector RADAR = new ChirpDetector(SETTINGS);

  private static final String PCD =
      """
      VERSION 0.7
      FIELDS x y z
      SIZE 4 4 4
      TYPE F F F
      COUNT 1 1 1
      WIDTH 2
      HEIGHT 1
      POINTS 2
      DATA\s""";

  private SensorTargets() {}

  static List<Target> all() {
    return List.of(
        new Target("clouds", input -> detect(Lidar.of(SETTINGS), input), SensorTargets::clouds),
        new Target("chirps", input -> detect(RADAR, input), () -> arrays(4, 2, 32)),
        new Target(
            "boxes",
            input -> detect(new BoxDetector(SETTINGS), input),
            () -> Seeds.own(Seeds.WRITTEN, "boxes*")),
        new Target("vibration", SensorTargets::vibration, SensorTargets::recordings));
  }

  private static void detect(Detector detector, Bytes input) throws BadInputException {
    Bytes frame = Payload.of("input", input).frame();
    BoxDetector.recognises(frame);
    for (Detection found : detector.detect(frame).detections()) {
      require(Double.isFinite(found.range()), () -> found + " is nowhere");
    }
  }

  private static void vibration(Bytes input) throws BadInputException {
    Analysis analysis = Analysis.of(List.of("u"), List.of("y"), RATE, 256, Method.ETFE);
    Recording recording = new Reading(analysis, List.of(), true, false).open(file(input));
    for (int count = 1; recording.next(new double[2]); count++) {
      require(count <= 1000L * input.length(), () -> "the samples do not end");
    }
  }

  /** Two channels as WAV, as NumPy's arrays and as a table. */
  private static List<Bytes> recordings() throws IOException {
    ByteBuffer wav = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
    wav.put(Seeds.utf8("RIFF").asBuffer()).putInt(52).put(Seeds.utf8("WAVEfmt ").asBuffer());
    wav.putInt(16).putShort((short) 1).putShort((short) 2).putInt(RATE).putInt(4 * RATE);
    wav.putShort((short) 4).putShort((short) 16).put(Seeds.utf8("data").asBuffer()).putInt(16);
    return Seeds.join(
        List.of(Bytes.of(wav.array()), Seeds.utf8("time,u,y\n0,1,2\n0.001,-1.5,3e-2\n0.002,,0\n")),
        arrays(5, 2),
        arrays(2, 5));
  }

  /** Two points in each encoding, and a scan of a road with a post on it. */
  private static List<Bytes> clouds() throws IOException {
    Bytes points = floats(5, 1, -1.5f, 6, 2, 0.5f);
    ByteBuffer sizes = ByteBuffer.allocate(9).order(ByteOrder.LITTLE_ENDIAN);
    sizes.putInt(1 + points.length()).putInt(points.length()).put((byte) (points.length() - 1));
    Bytes scan = Bytes.EMPTY;
    for (int i = 0; i < 100; i++) {
      scan = Bytes.concat(scan, floats(3 + i % 10 * 0.5f, i * 0.05f, -1.7f, 0));
      scan = i % 5 == 0 ? Bytes.concat(scan, floats(6, 2, i * 0.015f - 1.5f, 0)) : scan;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(floats(5, 1, 0, 0).toArray());
    }
    return List.of(
        Seeds.utf8(PCD + "ascii\n5 1 -1.5\n6 2 nan\n"),
        Bytes.concat(Seeds.utf8(PCD + "binary\n"), points),
        Bytes.concat(Seeds.utf8(PCD + "binary_compressed\n"), Bytes.of(sizes.array()), points),
        Bytes.concat(Seeds.utf8("#time=1777885200.1\n"), Bytes.of(packed.toByteArray())),
        scan);
  }

  private static Bytes floats(float... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values);
    return Bytes.of(bytes.array());
  }

  /** A tone in noise, as a real and as a complex array. */
  private static List<Bytes> arrays(long... shape) throws IOException {
    List<Bytes> files = new ArrayList<>();
    SplittableRandom noise = new SplittableRandom(1);
    for (int parts = 1; parts <= 2; parts++) {
      double[] numbers = new double[(int) Arrays.stream(shape).reduce(parts, (a, b) -> a * b)];
      Arrays.setAll(numbers, i -> 100 * Math.sin(i * Math.PI / 4) + noise.nextDouble());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      NpyWriter.open(out, parts == 2, shape).write(numbers);
      files.add(Bytes.of(out.toByteArray()));
    }
    return files;
  }
}
