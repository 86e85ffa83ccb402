package org.wayguard.surroundings.radar;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.trackmessages.SensorPoint;

/** Finds objects in the raw chirps of an FMCW radar. */
public final class ChirpDetector implements Detector {
  /** Metres within which an echo joins a stronger one: half a car's width, or a person's stride. */
  private static final double GROUP_DISTANCE = 1;

  /** m/s by which their speeds may differ, as a walker's limbs do from the body. */
  private static final double GROUP_SPEED = 1.5;

  /** Metres: half a person's width. */
  private static final double MIN_RADIUS = 0.25;

  /** Metres by which the point that reflects wanders over a body. */
  private static final double GLINT = 0.2;

  /** The error of an angle that noise does not explain: about half a degree. */
  private static final double CALIBRATION = 0.008;

  /** Metres up to which a body is taken to reflect; a row of antennas measures no elevation. */
  private static final double BODY_HEIGHT = 1.5;

  private final EchoFinder finder;
  private final double aboveBodies;
  private final double minSpeed;

  public ChirpDetector(SensorSettings settings) {
    finder = new EchoFinder(Waveform.of(settings), settings.falseAlarmRate());
    aboveBodies = Math.max(0, settings.height() - BODY_HEIGHT);
    minSpeed = settings.minSpeed();
  }

  /** Refuses a live radar that claims to watch more than its chirps can reach. */
  public static void check(SensorSettings settings) throws BadInputException {
    double farthest = Waveform.of(settings).farthest();
    if (settings.range() > farthest) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "range is %.1f m, but with this slope and sampleRate the radar sees only %.1f m",
              settings.range(),
              farthest));
    }
  }

  @Override
  public Sight detect(Bytes frame) throws BadInputException {
    return sight(echoes(frame));
  }

  Echoes echoes(Bytes frame) throws BadInputException {
    return finder.find(frame);
  }

  /** Each group is a disc round its strongest echo, so a row of posts does not become a wall. */
  Sight sight(Echoes echoes) {
    List<Echo> left = new ArrayList<>(echoes.all());
    left.removeIf(echo -> Math.abs(echo.speed()) < minSpeed);
    List<Detection> detections = new ArrayList<>();
    while (!left.isEmpty()) {
      Echo seed = left.get(0);
      SensorPoint centre = place(seed);
      double spread = 0;
      for (Iterator<Echo> others = left.iterator(); others.hasNext(); ) {
        Echo other = others.next();
        SensorPoint point = place(other);
        double distance = Math.hypot(point.x() - centre.x(), point.y() - centre.y());
        if (distance <= GROUP_DISTANCE && Math.abs(other.speed() - seed.speed()) <= GROUP_SPEED) {
          spread = Math.max(spread, distance);
          others.remove();
        }
      }
      // Towards the ends of the row an angle is ever less certain.
      double cosine = Math.max(0.2, Math.sqrt(1 - seed.sine() * seed.sine()));
      detections.add(
          new Detection(
              centre,
              List.of(),
              spread + MIN_RADIUS,
              Math.hypot(GLINT, echoes.rangeCell() / 4),
              Math.hypot(GLINT, seed.range() * Math.hypot(seed.sineError(), CALIBRATION) / cosine),
              OptionalDouble.of(seed.speed()),
              Optional.empty()));
    }
    return new Sight(detections, Optional.empty(), Fields.of("echoes", echoes.all().size()));
  }

  private SensorPoint place(Echo echo) {
    double y = echo.range() * echo.sine();
    return new SensorPoint(
        Math.sqrt(Math.max(0, echo.range() * echo.range() - y * y - aboveBodies * aboveBodies)), y);
  }
}
