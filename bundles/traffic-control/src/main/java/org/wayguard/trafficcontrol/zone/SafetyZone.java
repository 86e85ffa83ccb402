package org.wayguard.trafficcontrol.zone;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedPolygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * An immutable zone in the vehicle's frame: metres from the centre of the rear axle, x forward and
 * y to the left.
 */
public final class SafetyZone {
  private final EmergencyStop stop;
  private final PreparedPolygon outline;
  private final IndexedFacetDistance edge;

  /** Kept as a number, since a distance is far cheaper to reduce than a polygon is to grow. */
  private final double growth;

  SafetyZone(EmergencyStop stop, Polygon outline) {
    this(stop, new PreparedPolygon(outline), new IndexedFacetDistance(outline), 0);
  }

  private SafetyZone(
      EmergencyStop stop, PreparedPolygon outline, IndexedFacetDistance edge, double growth) {
    this.stop = stop;
    this.outline = outline;
    this.edge = edge;
    this.growth = growth;
  }

  /** The longest way of the rear axle from the reported position to standstill, in metres. */
  public double stoppingDistance() {
    return stop.stoppingDistance();
  }

  /** The part of that way which the zone covers: all of it, except behind a leader. */
  public double relativeDistance() {
    return stop.reach();
  }

  /** This zone, wider all round by an error of the position, in metres. */
  public SafetyZone grownBy(double positionError) {
    Quantity.POSITION_ERROR.check(positionError);
    return new SafetyZone(stop, outline, edge, growth + positionError);
  }

  public PlacedZone placedAt(FrontCentrePose pose) {
    return new PlacedZone(this, pose.fromRearAxle(stop.body()));
  }

  /** A new polygon of the zone, without holes. */
  public Polygon polygon() {
    Geometry shape = outline.getGeometry();
    return growth == 0 ? Outlines.filled(shape.copy()) : Outlines.grown(shape, growth);
  }

  Envelope bounds() {
    Envelope bounds = outline.getGeometry().getEnvelopeInternal();
    bounds.expandBy(growth);
    return bounds;
  }

  double distanceTo(Geometry object) {
    return outline.intersects(object) ? 0 : Math.max(0, edge.distance(object) - growth);
  }
}
