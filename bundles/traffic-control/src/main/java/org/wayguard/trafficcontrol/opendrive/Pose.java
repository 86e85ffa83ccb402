package org.wayguard.trafficcontrol.opendrive;

/** A point of a reference line, with its direction in radians anticlockwise from the x axis. */
record Pose(double x, double y, double direction) {
  /** A pose that is given in this pose's frame, in the map's. */
  Pose carry(Pose local) {
    double cos = Math.cos(direction);
    double sin = Math.sin(direction);
    return new Pose(
        x + local.x * cos - local.y * sin,
        y + local.x * sin + local.y * cos,
        direction + local.direction);
  }

  /** How far a point lies ahead. */
  double ahead(double pointX, double pointY) {
    return (pointX - x) * Math.cos(direction) + (pointY - y) * Math.sin(direction);
  }

  /** How far a point lies to the left. */
  double left(double pointX, double pointY) {
    return (pointY - y) * Math.cos(direction) - (pointX - x) * Math.sin(direction);
  }

  /** The point so many metres to the left. */
  MapPoint beside(double left) {
    return new MapPoint(x - left * Math.sin(direction), y + left * Math.cos(direction));
  }

  double distanceTo(Pose other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The shorter turn to another pose's direction, positive to the left. */
  double turnTo(Pose other) {
    return Math.IEEEremainder(other.direction - direction, 2 * Math.PI);
  }
}
