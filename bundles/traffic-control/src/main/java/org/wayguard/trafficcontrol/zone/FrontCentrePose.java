package org.wayguard.trafficcontrol.zone;

import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where the centre of a vehicle's front is, as in a CAM, on a flat ground.
 *
 * @param east metres, the ground's x
 * @param north metres, the ground's y
 * @param heading where the front points, also in reverse, in degrees clockwise from north
 */
public record FrontCentrePose(double east, double north, double heading) {
  /** Refuses values that are not finite, since a zone that is nowhere would stop for nothing. */
  public FrontCentrePose {
    if (!Double.isFinite(east) || !Double.isFinite(north) || !Double.isFinite(heading)) {
      throw new IllegalArgumentException(
          "a pose must be finite, not %s east, %s north, heading %s"
              .formatted(east, north, heading));
    }
  }

  /** Maps the frame of the body's rear axle to the ground. */
  AffineTransformation fromRearAxle(Body body) {
    return AffineTransformation.translationInstance(-body.front(), 0)
        .rotate(Math.toRadians(90 - heading))
        .translate(east, north);
  }
}
