package org.wayguard.surroundings.radar;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.reports.HeatMap;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.trackmessages.SensorPoint;

/** One frame of chirps, laid open for a person to look at. */
public final class RadarSurvey {
  /** Decibels that the picture shows below the median cell, and at least above it. */
  private static final double BELOW = 5;

  private static final double ABOVE = 20;

  private final ChirpDetector detector;
  private final Reception reception;

  public RadarSurvey(Bytes frame, SensorSettings settings) throws BadInputException {
    detector = new ChirpDetector(settings);
    reception = detector.receive(frame);
  }

  /** Whether a frame is a NumPy file. */
  public static boolean recognises(Bytes frame) {
    return frame.length() >= 6
        && frame.slice(0, 6).equals(Bytes.of("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)));
  }

  public List<Detection> detections() {
    return detector.group(reception, List.of());
  }

  /** Where the echoes are, before they are grouped. */
  public List<SensorPoint> echoes() {
    return reception.echoes().stream().map(detector::place).toList();
  }

  /** Whether the chirp's own settings are those that {@code other} has. */
  public boolean hasWaveformOf(SensorSettings other) {
    return reception.waveform().equals(Waveform.of(other));
  }

  /** The settings that were used, which the file cannot confirm. */
  public String waveform() {
    Waveform waveform = reception.waveform();
    return String.format(
        Locale.ROOT,
        "frequency=%se9, slope=%se12, sampleRate=%se6, chirpPeriod=%se-6 and transmitters=%d",
        plain(waveform.frequency() / 1e9),
        plain(waveform.slope() / 1e12),
        plain(waveform.sampleRate() / 1e6),
        plain(waveform.chirpPeriod() * 1e6),
        waveform.transmitters());
  }

  /** Whether its unsigned 16-bit samples were taken as signed. */
  public boolean wrapped() {
    return reception.frame().wrapped();
  }

  public String summary() {
    RangeDoppler map = reception.map();
    return String.format(
        Locale.ROOT,
        "A radar frame of %d chirps, %d antennas and %d samples%s, read with %s. That gives %.1f m in cells of %.3f m, and ±%.1f m/s in cells of %.3f m/s.",
        map.dopplerBins,
        map.antennas,
        map.rangeBins,
        wrapped() ? " (unsigned 16-bit numbers, taken as signed)" : "",
        waveform(),
        map.usableBins * reception.rangeCell(),
        reception.rangeCell(),
        map.dopplerBins * reception.speedCell() / 2,
        reception.speedCell());
  }

  /** The power of each cell, with a ring at each echo. */
  public HeatMap rangeDoppler() {
    RangeDoppler map = reception.map();
    double[] sorted =
        IntStream.range(0, map.dopplerBins * map.usableBins)
            .mapToDouble(cell -> map.power(cell / map.usableBins, cell % map.usableBins))
            .sorted()
            .toArray();
    double highest = Math.max(Double.MIN_NORMAL, sorted[sorted.length - 1]);
    double median = Math.max(sorted[sorted.length / 2], highest * Peak.DYNAMIC_RANGE);
    int lowest = -(map.dopplerBins / 2);
    HeatMap picture =
        new HeatMap(
            new HeatMap.Axis(
                "Range, m",
                -0.5 * reception.rangeCell(),
                (map.usableBins - 0.5) * reception.rangeCell()),
            new HeatMap.Axis(
                "Radial speed, m/s (negative is closing in)",
                (lowest - 0.5) * reception.speedCell(),
                (lowest + map.dopplerBins - 0.5) * reception.speedCell()),
            new HeatMap.Axis(
                "dB over the median cell", -BELOW, Math.max(ABOVE, decibels(highest / median))),
            map.usableBins,
            map.dopplerBins,
            (range, row) -> decibels(map.power(lowest + row, range) / median));
    for (Echo echo : reception.echoes()) {
      picture.ring(
          echo.range(),
          echo.speed(),
          String.format(
              Locale.ROOT,
              "%.2f m, %.2f m/s, %.1f° to the left, %.0f dB",
              echo.range(),
              echo.speed(),
              Math.toDegrees(Math.asin(echo.sine())),
              decibels(echo.strength())));
    }
    return picture;
  }

  private static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }

  private static String plain(double value) {
    return String.format(Locale.ROOT, "%.6f", value).replaceFirst("\\.?0+$", "");
  }
}
