package org.wayguard.surroundings.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.geo.Displacement;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.trackmessages.SensorPoint;

/** Leaves out the detections that are supervised vehicles. */
public final class Echoes {
  /** Squared standard deviations by which an echo may lie outside its vehicle. */
  private static final double GATE = 6;

  /** m/s by which an echo outside its vehicle may differ from it; less than a brisk walk. */
  private static final double SPEED_GATE = 1;

  private Echoes() {}

  /**
   * What lies within a vehicle is its echo. So is the one detection that fits it best within its
   * errors, if nothing lay within it and it moves alike. A person never is.
   */
  public static List<Detection> without(List<Footprint> vehicles, List<Detection> detections) {
    List<Detection> rest = new ArrayList<>(detections);
    for (Footprint vehicle : vehicles) {
      if (!rest.removeIf(detection -> !isPerson(detection) && liesIn(vehicle, detection))) {
        rest.stream()
            .filter(detection -> !isPerson(detection) && movesAs(vehicle, detection))
            .filter(detection -> surprise(vehicle, detection) <= GATE)
            .min(Comparator.comparingDouble(detection -> surprise(vehicle, detection)))
            .ifPresent(rest::remove);
      }
    }
    return rest;
  }

  private static boolean isPerson(Detection detection) {
    return detection.kind().equals(Optional.of(Detection.PERSON));
  }

  private static boolean liesIn(Footprint vehicle, Detection detection) {
    return vehicle.covers(detection.centre().x(), detection.centre().y());
  }

  private static boolean movesAs(Footprint vehicle, Detection detection) {
    double expected = Steps.dot(step(vehicle.velocity()), Steps.unit(step(detection.centre())));
    return Math.abs(detection.radialSpeed().orElse(expected) - expected) <= SPEED_GATE;
  }

  private static double surprise(Footprint vehicle, Detection detection) {
    Displacement centre = step(detection.centre());
    return Spread.of(Steps.unit(centre), detection.rangeError(), detection.crossError())
        .surprise(Steps.minus(step(vehicle.nearest(detection.centre())), centre));
  }

  /** Lengths and angles are the same in any frame. */
  private static Displacement step(SensorPoint point) {
    return new Displacement(point.x(), point.y());
  }
}
