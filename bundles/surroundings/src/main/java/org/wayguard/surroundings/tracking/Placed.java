package org.wayguard.surroundings.tracking;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/**
 * A track with its centre from the sensor whose frame is being joined.
 *
 * @param reach metres from its centre beyond which no part of it can be
 */
record Placed(Track track, Displacement centre, double reach) {
  /** Metres by which the surveys of two sensors may disagree. */
  static final double SURVEY = 0.2;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  Placed(Track track, Position sensor) {
    this(
        track,
        sensor.to(track.position()),
        track.body().reach() + 4 * (track.filter().spread(Kalman.POSITION).size() + SURVEY));
  }

  Geometry shape() {
    return new ConvexHull(
            corners().stream()
                .map(corner -> new Coordinate(corner.east(), corner.north()))
                .toArray(Coordinate[]::new),
            GEOMETRY)
        .getConvexHull();
  }

  /** From where to where it reaches along a unit vector, with its radius. */
  DoubleSummaryStatistics span(Displacement axis) {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    for (Displacement corner : corners()) {
      span.accept(Steps.dot(corner, axis) - track.body().radius());
      span.accept(Steps.dot(corner, axis) + track.body().radius());
    }
    return span;
  }

  private List<Displacement> corners() {
    List<Displacement> outline = track.body().shifted(centre).outline();
    return outline.isEmpty() ? List.of(centre) : outline;
  }
}
