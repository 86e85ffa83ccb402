package org.wayguard.surroundings.camera;

/**
 * A camera without distortion or roll, whose axis meets the middle of the picture.
 *
 * @param focalLength in widths of the picture
 * @param aspect the picture's height over its width
 * @param pitch radians below the horizon
 */
record Pinhole(double focalLength, double aspect, double pitch) {
  /** Radians above the horizon of a row, seen from the side. */
  double elevation(double row) {
    return Math.atan((0.5 - row) * aspect / focalLength) - pitch;
  }

  /** Metres to the left of a point in a column, which lies some metres ahead and up. */
  double left(double column, double ahead, double up) {
    return (0.5 - column) / focalLength * (ahead * Math.cos(pitch) - up * Math.sin(pitch));
  }
}
