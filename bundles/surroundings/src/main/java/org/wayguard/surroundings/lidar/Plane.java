package org.wayguard.surroundings.lidar;

/** A piece of ground, through the point where it was seen, with its rise for each metre. */
record Plane(double x, double y, double z, double slopeX, double slopeY) {
  /** The plane through three points; its slopes are not finite if they lie in a line. */
  static Plane through(double x, double y, double z, Cells cells, int b, int c) {
    double bx = cells.x[b] - x;
    double by = cells.y[b] - y;
    double bz = cells.z[b] - z;
    double cx = cells.x[c] - x;
    double cy = cells.y[c] - y;
    double cz = cells.z[c] - z;
    double area = bx * cy - by * cx;
    return new Plane(x, y, z, (bz * cy - by * cz) / area, (bx * cz - bz * cx) / area);
  }

  double heightAt(double atX, double atY) {
    return z + slopeX * (atX - x) + slopeY * (atY - y);
  }

  /** How far a cell's mean lies above it. */
  double below(Cells cells, int cell) {
    return cells.z[cell] - heightAt(cells.x[cell], cells.y[cell]);
  }

  /** Metres from where it was seen. */
  double distanceTo(double atX, double atY) {
    return length(atX - x, atY - y);
  }

  double slope() {
    return length(slopeX, slopeY);
  }

  /** By how much its slope differs from another's. */
  double bendFrom(Plane other) {
    return length(slopeX - other.slopeX, slopeY - other.slopeY);
  }

  private static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
