package org.wayguard.surroundings.camera;

import org.wayguard.api.data.BadInputException;

/** A detector's box, in shares of the picture's width and height from its top left corner. */
record Box(String kind, double confidence, double left, double top, double right, double bottom) {
  /** Detectors let a box overhang a little. Much more means other units, or another picture. */
  private static final double OVERHANG = 0.25;

  /** A box cut to the picture. */
  static Box of(
      String kind,
      double confidence,
      double left,
      double top,
      double right,
      double bottom,
      String advice)
      throws BadInputException {
    if (right < left || bottom < top) {
      throw new BadInputException("the box has a negative size");
    } else if (!(Math.min(left, top) >= -OVERHANG && Math.max(right, bottom) <= 1 + OVERHANG)) {
      throw new BadInputException("the box lies outside the picture; " + advice);
    }
    return new Box(kind, confidence, cut(left), cut(top), cut(right), cut(bottom));
  }

  private static double cut(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
