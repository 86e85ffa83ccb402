package org.wayguard.trafficcontrol.zone;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/**
 * An immutable zone on the ground: metres, x east and y north. Objects are moved into the vehicle's
 * frame, so that placing a zone copies no polygon.
 */
public final class PlacedZone {
  /** The brake level inside a zone, whose length assumes full braking. */
  public static final int FULL_BRAKE = 100;

  private final SafetyZone zone;
  private final AffineTransformation toGround;
  private final AffineTransformation toVehicle;
  private final Envelope bounds;

  PlacedZone(SafetyZone zone, AffineTransformation toGround) {
    this.zone = zone;
    this.toGround = toGround;
    try {
      toVehicle = toGround.getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalStateException("a turn and a shift can be undone", e);
    }
    bounds = toGround.transform(Outlines.PLANE.toGeometry(zone.bounds())).getEnvelopeInternal();
  }

  /** A box round the zone and a margin, with which to ask a spatial index for objects. */
  public Envelope bounds(double margin) {
    Quantity.MARGIN.check(margin);
    Envelope box = bounds.copy();
    box.expandBy(margin);
    return box;
  }

  /** A new polygon of the zone, without holes. */
  public Polygon polygon() {
    return (Polygon) toGround.transform(zone.polygon());
  }

  /**
   * How hard to brake for an object: 100 if it touches the zone, falling evenly from 99 to 1 across
   * the margin, and 0 beyond.
   *
   * @param radius metres round the object that count as part of it, such as a tracker's circle
   * @param margin metres beyond the zone
   */
  public int brakeLevel(Geometry object, double radius, double margin) {
    if (!(radius >= 0)) {
      throw new IllegalArgumentException("radius must be 0 or more, not " + radius);
    }
    Envelope near = bounds(margin);
    near.expandBy(radius);
    if (!near.intersects(object.getEnvelopeInternal())) {
      return 0;
    }
    double gap = zone.distanceTo(toVehicle.transform(object)) - radius;
    if (gap <= 0) {
      return FULL_BRAKE;
    }
    return gap >= margin ? 0 : (int) Math.ceil((FULL_BRAKE - 1) * (1 - gap / margin));
  }
}
