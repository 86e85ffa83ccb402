package org.wayguard.trafficcontrol.zone;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * An envelope as the convex pieces that it is the union of, in the order of the way. The zone
 * behind a leader is the first few of them, so one of these serves for every leader.
 */
final class Stretches {
  private record Piece(double start, Outline outline) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Geometry> polygons;
  private volatile @Nullable Outline union;

  Stretches(EmergencyStop stop) {
    polygons = PathEnvelope.pieces(stop);
    for (int i = 0; i < polygons.size(); i++) {
      double start = stop.reach() * (i % PathEnvelope.STRETCHES) / PathEnvelope.STRETCHES;
      pieces.add(new Piece(start, Outline.of(polygons.get(i))));
    }
  }

  /** As {@link Outline#gap}, for the first {@code way} metres of the stop. */
  double gap(Outline object, double way, double within) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < pieces.size() && least > 0; i++) {
      Piece piece = pieces.get(i);
      if (piece.start() <= way) {
        least = Math.min(least, piece.outline().gap(object, Math.min(least, within)));
      }
    }
    return least;
  }

  Outline hull() {
    return Outline.of(Outlines.PLANE.buildGeometry(polygons).convexHull());
  }

  /** The whole zone, which takes milliseconds at the first call. */
  Outline union() {
    Outline known = union;
    if (known == null) {
      known = Outline.of(PathEnvelope.union(polygons));
      union = known;
    }
    return known;
  }
}
