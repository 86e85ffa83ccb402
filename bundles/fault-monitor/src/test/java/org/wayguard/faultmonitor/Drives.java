package org.wayguard.faultmonitor;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Health;
import org.wayguard.faultmonitor.baseline.Examiner;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.Subset;
import org.wayguard.faultmonitor.baseline.Training;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.simulator.vibration.Car;
import org.wayguard.simulator.vibration.Fault;

/** Models and verdicts for tests. */
public final class Drives {
  /** The simulator's car with the paper's defaults, learnt from 30 windows. */
  public static final Model CAR = car(Car.Trip.usual(1), Method.LRM, 4096, 30);

  private Drives() {}

  public static Model car(Car.Trip trip, Method method, int window, int count) {
    Map<String, List<String>> sides = new TreeMap<>();
    sides.put("left", Car.OUTPUTS.stream().filter(name -> name.endsWith("l")).toList());
    sides.put("right", Car.OUTPUTS.stream().filter(name -> name.endsWith("r")).toList());
    return train(
        Analysis.of(Car.INPUTS, Car.OUTPUTS, trip.rate(), window, method),
        sides,
        windows(trip, Fault.NONE, window, count));
  }

  public static Stream<double[][]> windows(Car.Trip trip, Fault fault, int window, int count) {
    Car car = new Car(trip, fault);
    return Stream.generate(() -> car.next(window)).limit(count);
  }

  public static Model train(
      Analysis analysis, Map<String, List<String>> named, Stream<double[][]> windows) {
    try {
      Training training = new Training(analysis.checked(), warning -> {});
      windows.forEach(window -> training.add(window, ""));
      List<Subset> subsets = Subset.of(named, analysis);
      return new Model(
          analysis,
          subsets,
          Map.of(
              "default",
              training.finish(subsets, Training.FALSE_ALARMS_AN_HOUR, Training.MAJOR_FACTOR)));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  public static List<Health> check(Model model, Stream<double[][]> windows) {
    Examiner examiner = new Examiner(model);
    return windows
        .map(window -> examiner.examine(window, model.soleSurface(), Instant.EPOCH).health())
        .toList();
  }

  public static double[][] slice(double[][] samples, int from, int to) {
    return Stream.of(samples)
        .map(row -> Arrays.copyOfRange(row, from, to))
        .toArray(double[][]::new);
  }

  /** A table of the car's channels, with times from {@code start} at 500 Hz. */
  public static String csv(double[][] samples, double start) {
    StringBuilder text = new StringBuilder("time," + String.join(",", Car.CHANNELS) + "\n");
    for (int i = 0; i < samples[0].length; i++) {
      text.append(Math.round(1000 * start + 2 * i) / 1000.0);
      for (double[] channel : samples) {
        text.append(',').append(Math.round(1e4 * channel[i]) / 1e4);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** A WAV file of floats, by the JDK's own writer. */
  public static byte[] wav(double[][] samples, float rate) throws IOException {
    ByteBuffer frames =
        ByteBuffer.allocate(4 * samples.length * samples[0].length).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < samples[0].length; i++) {
      for (double[] channel : samples) {
        frames.putFloat((float) channel[i]);
      }
    }
    return wav(frames.array(), AudioFormat.Encoding.PCM_FLOAT, 4, samples.length, rate);
  }

  /** Little-endian frames as a WAV file. */
  public static byte[] wav(
      byte[] frames, AudioFormat.Encoding encoding, int width, int channels, float rate)
      throws IOException {
    AudioFormat format =
        new AudioFormat(encoding, rate, 8 * width, channels, width * channels, rate, false);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(frames), format, frames.length / (width * channels)),
        AudioFileFormat.Type.WAVE,
        out);
    return out.toByteArray();
  }

  /** Prints a figure of the manual, if {@code -Dwayguard.figures} asks for them. */
  public static void figure(String format, Object... values) {
    if (Boolean.getBoolean("wayguard.figures")) {
      System.out.println(String.format(Locale.ROOT, format, values));
    }
  }

  public static String range(List<Health> windows, String subset) {
    DoubleSummaryStatistics t =
        windows.stream()
            .filter(h -> !h.t().isEmpty())
            .mapToDouble(h -> h.t().get(subset))
            .summaryStatistics();
    return String.format(Locale.ROOT, "%.2f to %.2f", t.getMin(), t.getMax());
  }
}
