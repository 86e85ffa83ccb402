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
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.surroundings.sensor.Hull;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.surroundings.tracking.Echoes;
import org.wayguard.trackmessages.SensorPoint;

/** Finds objects in the raw chirps of an FMCW radar. */
public final class ChirpDetector implements Detector.Sifting {
  /** Metres within which an echo joins a stronger one: half a car's width, or a person's stride. */
  private static final double GROUP_DISTANCE = 1;

  /** m/s by which their speeds may differ, as a walker's limbs do from the body. */
  private static final double GROUP_SPEED = 1.5;

  /** Metres: half a person's width. */
  private static final double MIN_RADIUS = 0.25;

  /** Metres; far less than any error. */
  private static final double SPECK = 0.01;

  /** Metres by which the point that reflects wanders over a body. */
  private static final double GLINT = 0.2;

  /** The error of an angle that noise does not explain: about half a degree. */
  private static final double CALIBRATION = 0.008;

  /** Metres up to which a body is taken to reflect; a row of antennas measures no elevation. */
  private static final double BODY_HEIGHT = 1.5;

  /** m/s; nobody keeps pace with a faster vehicle on foot. */
  private static final double RUNNING = 6;

  private final EchoFinder finder;
  private final boolean onMast;
  private final double aboveBodies;
  private final double minSpeed;

  public ChirpDetector(SensorSettings settings) {
    finder = new EchoFinder(Waveform.of(settings), settings.falseAlarmRate());
    aboveBodies = Math.max(0, settings.height() - BODY_HEIGHT);
    onMast = settings.vehicle().isEmpty();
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
  public Sight detect(Bytes frame, List<Footprint> supervised) throws BadInputException {
    Reception reception = receive(frame);
    List<Detection> detections =
        Echoes.without(supervised, group(reception, supervised)).stream()
            .filter(found -> supervised.stream().noneMatch(vehicle -> straysFrom(vehicle, found)))
            .toList();
    return new Sight(detections, Optional.empty(), Fields.of("echoes", reception.echoes().size()));
  }

  /**
   * Two points of a vehicle in one cell can give an angle beside it. Only the speed tells that from
   * a person, and only on a mast is a speed one over the ground.
   */
  private boolean straysFrom(Footprint vehicle, Detection found) {
    SensorPoint at = found.centre();
    SensorPoint edge = vehicle.nearest(at);
    SensorPoint velocity = vehicle.velocity();
    double expected = (velocity.x() * at.x() + velocity.y() * at.y()) / found.range();
    return onMast
        && Math.abs(expected) > RUNNING
        && Math.abs(found.radialSpeed().orElseThrow() - expected) <= GROUP_SPEED
        && Math.hypot(edge.x() - at.x(), edge.y() - at.y()) <= 3 * found.crossError();
  }

  Reception receive(Bytes frame) throws BadInputException {
    return finder.find(frame);
  }

  /**
   * Each group stays close to its strongest echo, so a row of posts does not become a wall. None
   * crosses a supervised vehicle's edge, or a person beside it would go with the vehicle's echo.
   */
  List<Detection> group(Reception reception, List<Footprint> supervised) {
    List<Echo> left = new ArrayList<>(reception.echoes());
    left.removeIf(echo -> Math.abs(echo.speed()) < minSpeed);
    List<Detection> detections = new ArrayList<>();
    while (!left.isEmpty()) {
      Echo seed = left.get(0);
      SensorPoint centre = place(seed);
      List<SensorPoint> members = new ArrayList<>();
      for (Iterator<Echo> others = left.iterator(); others.hasNext(); ) {
        Echo other = others.next();
        SensorPoint point = place(other);
        double distance = Math.hypot(point.x() - centre.x(), point.y() - centre.y());
        if (distance <= GROUP_DISTANCE
            && Math.abs(other.speed() - seed.speed()) <= GROUP_SPEED
            && supervised.stream()
                .allMatch(
                    vehicle ->
                        vehicle.covers(point.x(), point.y())
                            == vehicle.covers(centre.x(), centre.y()))) {
          members.add(point);
          others.remove();
        }
      }
      // Towards the ends of the row an angle is ever less certain.
      double cosine = Math.max(0.2, Math.sqrt(1 - seed.sine() * seed.sine()));
      detections.add(
          new Detection(
              centre,
              outline(members),
              MIN_RADIUS,
              Math.hypot(GLINT, reception.rangeCell() / 4),
              Math.hypot(GLINT, seed.range() * Math.hypot(seed.sineError(), CALIBRATION) / cosine),
              OptionalDouble.of(seed.speed()),
              Optional.empty()));
    }
    return detections;
  }

  /** None for one echo. Each counts as a small triangle, so that a row of them has an area. */
  private static List<SensorPoint> outline(List<SensorPoint> members) {
    List<SensorPoint> corners = new ArrayList<>(members);
    for (SensorPoint member : members) {
      corners.add(new SensorPoint(member.x() + SPECK, member.y()));
      corners.add(new SensorPoint(member.x(), member.y() + SPECK));
    }
    return members.size() == 1 ? List.of() : Hull.of(corners);
  }

  SensorPoint place(Echo echo) {
    double y = echo.range() * echo.sine();
    return new SensorPoint(
        Math.sqrt(Math.max(0, echo.range() * echo.range() - y * y - aboveBodies * aboveBodies)), y);
  }
}
