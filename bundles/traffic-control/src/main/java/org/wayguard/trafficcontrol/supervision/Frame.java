package org.wayguard.trafficcontrol.supervision;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.trafficcontrol.zone.Outline;

/**
 * A place on the ellipsoid with an x axis, and a y axis to its left. It is held in Earth-centred
 * coordinates, so any two that are near each other compare exactly, and a ground needs no origin.
 */
record Frame(Vector origin, Vector forward, Vector left) {
  private static final double EQUATORIAL_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  record Vector(double x, double y, double z) {
    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    /** The way from this point to another, along a unit vector. */
    double along(Vector axis, Vector to) {
      return (to.x - x) * axis.x + (to.y - y) * axis.y + (to.z - z) * axis.z;
    }

    Vector plus(double factor, Vector other) {
      return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vector times(double factor) {
      return new Vector(factor * x, factor * y, factor * z);
    }
  }

  /** With x along a heading. */
  static Frame at(Position position, double heading) {
    double sinLatitude = Math.sin(Math.toRadians(position.latitude()));
    double cosLatitude = Math.cos(Math.toRadians(position.latitude()));
    double sinLongitude = Math.sin(Math.toRadians(position.longitude()));
    double cosLongitude = Math.cos(Math.toRadians(position.longitude()));
    double normal =
        EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    Displacement unit = Displacement.along(heading, 1);
    return new Frame(
            new Vector(
                normal * cosLatitude * cosLongitude,
                normal * cosLatitude * sinLongitude,
                normal * (1 - ECCENTRICITY_SQUARED) * sinLatitude),
            new Vector(-sinLongitude, cosLongitude, 0),
            new Vector(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude))
        .carry(new Placement(0, 0, unit.east(), unit.north()));
  }

  /** The frame that lies like that in this one. */
  Frame carry(Placement place) {
    return new Frame(
        origin.plus(place.x(), forward).plus(place.y(), left),
        forward.times(place.cos()).plus(place.sin(), left),
        left.times(place.cos()).plus(-place.sin(), forward));
  }

  Frame ahead(double metres) {
    return new Frame(origin.plus(metres, forward), forward, left);
  }

  /** How another frame lies in this one. Check {@link #distanceTo} first: antipodes coincide. */
  Placement sees(Frame other) {
    return new Placement(
        origin.along(forward, other.origin),
        origin.along(left, other.origin),
        other.forward.dot(forward),
        other.forward.dot(left));
  }

  double distanceTo(Frame other) {
    double dx = other.origin.x - origin.x;
    double dy = other.origin.y - origin.y;
    double dz = other.origin.z - origin.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  List<Position> positions(Outline outline) {
    return IntStream.range(0, outline.size()).mapToObj(i -> position(outline.corner(i))).toList();
  }

  private Position position(Coordinate point) {
    Vector place = origin.plus(point.x, forward).plus(point.y, left);
    return new Position(
        Math.toDegrees(
            Math.atan2(place.z, (1 - ECCENTRICITY_SQUARED) * Math.hypot(place.x, place.y))),
        Math.toDegrees(Math.atan2(place.y, place.x)));
  }
}
