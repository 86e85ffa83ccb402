package org.wayguard.simulator.vibration;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.simulator.OutputFile;
import org.wayguard.tables.NpyWriter;
import org.wayguard.tables.Values;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code wayguard simulate-vibration}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=simulate-vibration")
@CommandLine.Command(
    name = "simulate-vibration",
    description = {
      "Drives a car model over a rough road, and writes its accelerometers.",
      "The channels are wheel_, mount_ and body_, each with fl, fr, rl and rr."
    },
    footer = {
      "",
      "Example:",
      "  wayguard simulate-vibration --fault damper --corner fl --onset 60 --output drive.csv"
    })
public final class SimulateVibrationCommand implements Command {
  private static final int PORTION = 1024;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description =
          "CSV, or a NumPy array if it ends in .npy; add .gz to compress. - is standard output.")
  private Path output = Path.of("-");

  @Option(
      names = "--fault",
      paramLabel = "KIND",
      description =
          "none (the default), bushing, damper, loose-joint, loose-mount, slow-leak or burst.")
  private String fault = "none";

  @Option(
      names = "--corner",
      paramLabel = "CORNER",
      description = "fl (the default), fr, rl or rr.")
  private String corner = "fl";

  @Option(
      names = "--severity",
      paramLabel = "SHARE",
      description =
          "The share of stiffness, damping or air that is lost, or of the greatest play: 0 to 0.95. Default: by kind.")
  private @Nullable Double severity;

  @Option(
      names = "--onset",
      paramLabel = "SECONDS",
      description = "When the fault begins. Default: 0.")
  private double onset;

  @Option(names = "--duration", paramLabel = "SECONDS", description = "Default: 250.")
  private double duration = 250;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the road and the noise. Default: 1.")
  private long seed = 1;

  @Option(names = "--rate", paramLabel = "HZ", description = "Default: 500.")
  private double rate = Car.Trip.usual(0).rate();

  @Option(names = "--speed", paramLabel = "M/S", description = "Default: 15.")
  private double speed = Car.Trip.usual(0).speed();

  @Option(
      names = "--roughness",
      paramLabel = "FACTOR",
      description = "Scales the bumps; 0 is standstill. Default: 1, ISO 8608 class C.")
  private double roughness = Car.Trip.usual(0).roughness();

  @Option(
      names = "--noise",
      paramLabel = "SHARE",
      description = "Of each sensor's usual RMS. Default: 0.03.")
  private double noise = Car.Trip.usual(0).noise();

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Fault.Kind kind = choice("--fault", fault, Fault.Kind.values());
    Car car =
        new Car(
            new Car.Trip(
                seed,
                ranged("--rate", rate, 50, 5000),
                ranged("--speed", speed, 1, 40),
                ranged("--roughness", roughness, 0, 10),
                ranged("--noise", noise, 0, 1)),
            new Fault(
                kind,
                choice("--corner", corner, Corner.values()),
                ranged("--severity", severity == null ? kind.usualSeverity() : severity, 0, 0.95),
                ranged("--onset", onset, 0, 86_400)));
    long samples = Math.round(ranged("--duration", duration, 1, 86_400) * rate);
    String name = output.toString().toLowerCase(Locale.ROOT);
    OutputFile.check("--output", output);
    try (OutputStream out = OutputFile.open(output, terminal)) {
      if (name.endsWith(".npy") || name.endsWith(".npy.gz")) {
        writeNpy(car, samples, out);
      } else {
        writeCsv(car, samples, out);
      }
    }
    return 0;
  }

  private void writeCsv(Car car, long samples, OutputStream out) throws IOException {
    out.write(("time," + String.join(",", Car.CHANNELS) + "\n").getBytes(StandardCharsets.UTF_8));
    for (long done = 0; done < samples; done += PORTION) {
      double[][] portion = car.next((int) Math.min(PORTION, samples - done));
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < portion[0].length; i++) {
        text.append(decimal((done + i) / rate));
        for (double[] channel : portion) {
          text.append(',').append(decimal(channel[i]));
        }
        text.append('\n');
      }
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e6), 6).toString();
  }

  private static void writeNpy(Car car, long samples, OutputStream out) throws IOException {
    NpyWriter array = NpyWriter.open(out, false, samples, Car.CHANNELS.size());
    for (long done = 0; done < samples; done += PORTION) {
      double[][] portion = car.next((int) Math.min(PORTION, samples - done));
      double[] rows = new double[portion.length * portion[0].length];
      Arrays.setAll(rows, i -> portion[i % portion.length][i / portion.length]);
      array.write(rows);
    }
  }

  private static double ranged(String option, double value, double min, double max)
      throws BadInputException {
    if (!(value >= min && value <= max)) {
      throw new BadInputException(
          option + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  private static <E extends Enum<E>> E choice(String option, String word, E[] all)
      throws BadInputException {
    List<String> codes = Stream.of(all).map(Values::code).toList();
    if (!codes.contains(word)) {
      throw new BadInputException(option + " must be one of " + String.join(", ", codes));
    }
    return all[codes.indexOf(word)];
  }
}
