package org.wayguard.simulator.ground;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.wayguard.simulator.Pose;
import org.wayguard.simulator.ground.Actor.Source;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.SensorReport;

/** Holds what the surroundings bundle reports against where everybody truly was. */
final class Sightings {
  /** Metres between a reported object and a true outline, up to which they are the same. */
  private static final double GATE = 1;

  /** Seconds without a report that break a track. */
  private static final double BREAK = 0.35;

  /** Seconds before the collision. Later on, bystanders have left the field of view. */
  static final double HELD = 2;

  private final Layout layout;

  /** The seconds at which each actor was reported, which a drive's end bounds. */
  private final Map<Actor, NavigableSet<Double>> seen = new HashMap<>();

  Sightings(Layout layout) {
    this.layout = layout;
    layout.actors(Source.RAW).forEach(actor -> seen.put(actor, new TreeSet<>()));
  }

  /**
   * Takes a report. Each object counts for the one actor that is nearest, so two that are taken for
   * one are not both tracked.
   *
   * @param second of the layout, as the report arrives
   * @param age seconds since the sensor looked
   */
  void add(SensorReport report, double second, double age) {
    Pose sensor = new Pose(layout.road().origin().to(report.position()), 0, report.heading(), 0, 0);
    for (SensedObject object : report.objects()) {
      List<SensorPoint> points =
          object.polygon().isEmpty() ? List.of(object.centre()) : object.polygon();
      Geometry shape =
          Figure.hull(points.stream().map(point -> sensor.point(-point.x(), point.y())).toList());
      Function<Actor, Double> apart =
          actor -> actor.figure().outline(actor.at(second - age)).distance(shape);
      layout.actors().stream()
          .min(Comparator.comparing(apart))
          .filter(nearest -> apart.apply(nearest) - object.radius() <= GATE)
          .map(seen::get)
          .ifPresent(seconds -> seconds.add(second));
    }
  }

  /**
   * How many seconds before a collision the last of all began to be tracked, without a break until
   * {@link #HELD} before it. Absent if one was not tracked then, or if there is none to track.
   */
  Optional<Double> lead(double collision) {
    double until = collision - HELD;
    List<Double> starts = seen.values().stream().map(seconds -> start(seconds, until)).toList();
    return starts.stream()
        .max(Comparator.naturalOrder())
        .filter(latest -> latest < until)
        .map(latest -> collision - latest);
  }

  private static double start(NavigableSet<Double> seconds, double until) {
    double since = until;
    for (double earlier : seconds.headSet(until, false).descendingSet()) {
      if (since - earlier > BREAK) {
        break;
      }
      since = earlier;
    }
    return since;
  }
}
