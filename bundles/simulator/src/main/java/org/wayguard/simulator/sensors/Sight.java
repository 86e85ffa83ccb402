package org.wayguard.simulator.sensors;

import java.util.List;

/** The solids as seen from a viewpoint. */
final class Sight {
  final Vector origin;
  final Vector forward;
  final Vector left;
  final Vector up;
  final List<Hull> hulls;

  Sight(Viewpoint from, Ground ground, List<Solid> solids) {
    Vector level = Vector.along(from.heading());
    Vector zenith = new Vector(0, 0, 1);
    double pitch = Math.toRadians(from.pitch());
    Vector eye = ground.above(from.east(), from.north(), from.height());
    origin = eye;
    forward = level.times(Math.cos(pitch)).plus(-Math.sin(pitch), zenith);
    left = level.left();
    up = level.times(Math.sin(pitch)).plus(Math.cos(pitch), zenith);
    hulls = solids.stream().map(solid -> new Hull(solid, ground, eye)).toList();
  }

  /** A point of the world along the sensor's axes. */
  Vector local(Vector point) {
    Vector way = point.minus(origin);
    return new Vector(way.dot(forward), way.dot(left), way.dot(up));
  }

  /** Whether another solid stands before a point of this one. */
  boolean hides(Hull owner, Vector point) {
    Vector way = point.minus(origin);
    return hulls.stream()
        .anyMatch(hull -> !hull.equals(owner) && hull.hit(way.x(), way.y(), way.z()) < 1);
  }
}
