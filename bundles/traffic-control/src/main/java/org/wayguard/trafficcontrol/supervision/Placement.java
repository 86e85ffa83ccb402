package org.wayguard.trafficcontrol.supervision;

import org.locationtech.jts.geom.Coordinate;
import org.wayguard.trafficcontrol.zone.Outline;

/** Where one frame's origin lies in another, and the cosine and sine of its x axis there. */
record Placement(double x, double y, double cos, double sin) {
  static final Placement TURNED_ROUND = new Placement(0, 0, -1, 0);

  Coordinate apply(double ahead, double left) {
    return new Coordinate(x + ahead * cos - left * sin, y + ahead * sin + left * cos);
  }

  Outline apply(Outline outline) {
    Coordinate[] corners = new Coordinate[outline.size()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = apply(outline.corner(i).x, outline.corner(i).y);
    }
    return Outline.of(corners);
  }

  /** A frame that lies like {@code inner} in the placed one. */
  Placement apply(Placement inner) {
    Coordinate origin = apply(inner.x, inner.y);
    return new Placement(
        origin.x, origin.y, cos * inner.cos - sin * inner.sin, sin * inner.cos + cos * inner.sin);
  }

  Placement inverse() {
    return new Placement(-x * cos - y * sin, x * sin - y * cos, cos, -sin);
  }

  /** Of the x axis, in degrees clockwise from the outer frame's y axis. */
  double heading() {
    return Math.toDegrees(Math.atan2(cos, sin));
  }
}
