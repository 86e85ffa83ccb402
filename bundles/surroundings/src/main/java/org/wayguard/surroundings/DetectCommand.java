package org.wayguard.surroundings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.reports.Report;
import org.wayguard.surroundings.camera.BoxDetector;
import org.wayguard.surroundings.lidar.Cloud;
import org.wayguard.surroundings.lidar.Lidar;
import org.wayguard.surroundings.lidar.Scene;
import org.wayguard.surroundings.radar.RadarSurvey;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard detect}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=detect")
@CommandLine.Command(
    description = {
      "Prints the objects in one frame of a sensor, the nearest first.",
      "They are in metres from the sensor, x forward and y to the left.",
      "Describe the sensor as for a station, with --set sensor~ID.KEY=VALUE."
    },
    sortOptions = false,
    footer =
        "%nExample:%n  wayguard detect scan.bin --report scan.html%n"
            + "  wayguard detect scan.pcd --set sensor~mast.pitch=12 --format jsonl%n"
            + "  wayguard detect chirps.npy --set sensor~mast.slope=15e12 --report chirps.html")
public final class DetectCommand implements Command {
  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<ConfiguredSensor> sensors = List.of();

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description =
          "A lidar scan (KITTI's .bin or PCD), a radar's chirps (.npy), or a camera's boxes"
              + " (YOLO's text or JSON); - is standard input.")
  private Path file;

  @CommandLine.Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a picture from above.")
  private @Nullable Path report;

  @CommandLine.Mixin private FormatOption format;

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    SensorSettings settings = settings();
    if (report != null) {
      Report.requirePage(report);
    }
    try (InputFile input = InputFile.open(file, terminal, warning -> {})) {
      Bytes frame = Payload.read(input).frame();
      Findings findings;
      try {
        findings = find(frame, settings, warning -> terminal.warn(input.name() + ": " + warning));
      } catch (BadInputException e) {
        throw input.fault(String.valueOf(e.getMessage()));
      }
      print(findings, terminal);
      if (report != null) {
        findings.report("Objects in " + input.name()).write(report);
      }
    }
    return 0;
  }

  private SensorSettings settings() throws BadInputException {
    Map<String, SensorSettings> all = ConfiguredSensor.byId(sensors);
    if (all.size() > 1) {
      throw new BadInputException("--set describes the sensors " + all.keySet() + "; give one");
    }
    return all.values().stream().findAny().orElseGet(() -> SensorRule.typed(Map.of()));
  }

  /** The frame's content tells the kind of sensor. */
  private static Findings find(Bytes frame, SensorSettings settings, Consumer<String> warnings)
      throws BadInputException {
    if (RadarSurvey.recognises(frame) || settings.kind().equals("radar")) {
      return inChirps(frame, settings, warnings);
    }
    return BoxDetector.recognises(frame) || settings.kind().equals("camera")
        ? inBoxes(frame, settings, warnings)
        : inScan(frame, settings, warnings);
  }

  private static Findings inChirps(Bytes frame, SensorSettings settings, Consumer<String> warnings)
      throws BadInputException {
    RadarSurvey survey = new RadarSurvey(frame, settings);
    boolean assumed = survey.hasWaveformOf(SensorRule.typed(Map.of()));
    if (assumed) {
      warnings.accept(
          "does not tell its chirp, so "
              + survey.waveform()
              + " are assumed; give the radar's own with --set sensor~ID.KEY=VALUE");
    }
    if (survey.wrapped()) {
      warnings.accept(
          "holds unsigned 16-bit samples that wrap round zero, so they are read as signed");
    }
    return new Findings(
        nearestFirst(survey.detections()),
        survey.summary()
            + (assumed ? " These settings are the defaults: the file does not tell its own." : ""),
        List.of(),
        survey.echoes(),
        Optional.of(survey.rangeDoppler()));
  }

  private static Findings inBoxes(Bytes frame, SensorSettings settings, Consumer<String> warnings)
      throws BadInputException {
    BoxDetector camera = new BoxDetector(settings);
    Sight sight = camera.detect(frame);
    if (settings.focalLength() == 0 && settings.angle() == SensorRule.typed(Map.of()).angle()) {
      warnings.accept(
          "does not tell its lens, so angle="
              + settings.angle()
              + " is assumed; give the camera's own with --set sensor~ID.angle=DEGREES");
    }
    return new Findings(
        nearestFirst(sight.detections()),
        camera.summary(sight),
        List.of(),
        List.of(),
        Optional.empty());
  }

  private static List<Detection> nearestFirst(List<Detection> detections) {
    return detections.stream().sorted(Comparator.comparingDouble(Detection::range)).toList();
  }

  private static Findings inScan(Bytes frame, SensorSettings settings, Consumer<String> warnings)
      throws BadInputException {
    Cloud cloud = Cloud.read(frame);
    if (cloud.size() == 0) {
      throw new BadInputException(
          "has no usable point: %s are NaN, and %s nearer than 0.5 m or beyond 1 km"
              .formatted(cloud.notNumbers(), cloud.outOfRange()));
    }
    if (cloud.notNumbers() > 0) {
      warnings.accept("points skipped as NaN or infinite: " + cloud.notNumbers());
    }
    if (cloud.outOfRange() > 0) {
      warnings.accept("points skipped as nearer than 0.5 m or beyond 1 km: " + cloud.outOfRange());
    }
    Scene scene = Lidar.of(settings).analyse(cloud, List.of());
    if (scene.sensorHeight().isEmpty()) {
      warnings.accept("shows no ground, so all points count; is the sensor's pitch set?");
    }
    String ground =
        scene
            .sensorHeight()
            .map(
                height ->
                    String.format(Locale.ROOT, "The ground lies %.2f m below the sensor.", height))
            .orElse("It shows no ground.");
    return new Findings(
        scene.detections(),
        "A lidar scan of %s points, and %s more that are NaN and %s that are out of range. %s"
            .formatted(cloud.size(), cloud.notNumbers(), cloud.outOfRange(), ground),
        scene.returns(),
        scene.obstacles(),
        Optional.empty());
  }

  private void print(Findings findings, Terminal terminal) throws IOException {
    List<String> columns = new ArrayList<>(Findings.COLUMNS);
    if (format.format() != Format.TABLE) {
      columns.add("polygon");
    }
    try (RowWriter writer = RowWriter.open(format.format(), terminal.out(), columns)) {
      for (Fields row : findings.rows()) {
        // In a CSV cell, the list's own text is JSON too.
        writer.write(
            format.format() == Format.CSV
                ? row.and("polygon", String.valueOf(row.get("polygon")))
                : row);
      }
    }
  }
}
