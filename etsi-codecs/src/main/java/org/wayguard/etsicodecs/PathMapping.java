package org.wayguard.etsicodecs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.PathPoint;
import org.wayguard.etsicodecs.dictionary.DataElements;
import org.wayguard.etsicodecs.dictionary.DeltaReferencePosition;
import org.wayguard.etsicodecs.dictionary.PathStep;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;

/** A path between the wire, where each point is a step from the one before, and whole positions. */
final class PathMapping {
  private static final double TICKS_PER_SECOND = 100;

  private PathMapping() {}

  /**
   * The points up to the first whose step is unavailable or leads over a pole. Ages end at the
   * first point without a time, since each counts from the one before.
   */
  static List<PathPoint> toSi(ReferencePosition start, List<PathStep> steps) {
    if (!isKnown(start)) {
      return List.of();
    }
    List<PathPoint> path = new ArrayList<>(steps.size());
    long latitude = start.latitude();
    long longitude = start.longitude();
    double ticks = 0;
    boolean timed = true;
    for (PathStep step : steps) {
      DeltaReferencePosition delta = step.pathPosition();
      latitude += delta.deltaLatitude();
      longitude += delta.deltaLongitude();
      double north = latitude / Scale.LATITUDE.steps();
      if (delta.deltaLatitude() == Scale.DELTA_LATITUDE.unavailable()
          || delta.deltaLongitude() == Scale.DELTA_LONGITUDE.unavailable()
          || Math.abs(north) > 90) {
        break;
      }
      timed &= step.pathDeltaTime().isPresent();
      ticks += (double) step.pathDeltaTime().orElse(0);
      path.add(
          new PathPoint(
              new Position(north, Angles.signed(longitude / Scale.LONGITUDE.steps())),
              timed ? OptionalDouble.of(ticks / TICKS_PER_SECOND) : OptionalDouble.empty()));
    }
    return path;
  }

  /** As many points as fit. Each step starts where a receiver will be, so no error adds up. */
  static List<PathStep> toWire(ReferencePosition start, List<PathPoint> path) {
    if (!isKnown(start)) {
      return List.of();
    }
    List<PathStep> steps = new ArrayList<>();
    long room = PathStep.HISTORY.size().max();
    long latitude = start.latitude();
    long longitude = start.longitude();
    long ticks = 0;
    for (PathPoint point : path.subList(0, (int) Math.min(room, path.size()))) {
      Position to = point.position();
      int north = Scale.DELTA_LATITUDE.toWire(to.latitude() - latitude / Scale.LATITUDE.steps());
      int east =
          Scale.DELTA_LONGITUDE.toWire(
              Angles.signed(to.longitude() - longitude / Scale.LONGITUDE.steps()));
      OptionalLong time = OptionalLong.empty();
      if (point.age().isPresent()) {
        double elapsed = point.age().getAsDouble() * TICKS_PER_SECOND - (double) ticks;
        time = OptionalLong.of(DataElements.PATH_DELTA_TIME.clamp(Math.round(elapsed)));
      }
      latitude += north;
      longitude += east;
      ticks += time.orElse(0);
      var delta = new DeltaReferencePosition(north, east, (int) DataElements.DELTA_ALTITUDE.max());
      steps.add(new PathStep(delta, time));
    }
    return steps;
  }

  private static boolean isKnown(ReferencePosition place) {
    return place.latitude() != Scale.LATITUDE.unavailable()
        && place.longitude() != Scale.LONGITUDE.unavailable();
  }
}
