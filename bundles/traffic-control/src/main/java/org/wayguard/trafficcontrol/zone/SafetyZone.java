package org.wayguard.trafficcontrol.zone;

import org.locationtech.jts.geom.Polygon;

/**
 * An immutable zone in the vehicle's frame: metres from the centre of the rear axle, x forward and
 * y to the left.
 */
public final class SafetyZone {
  private final EmergencyStop stop;
  private final Polygon outline;
  private final double growth;

  SafetyZone(EmergencyStop stop, Polygon outline, double growth) {
    this.stop = stop;
    this.outline = outline;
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
    return new SafetyZone(stop, outline, growth + positionError);
  }

  /** A new polygon of the zone, without holes. */
  public Polygon polygon() {
    return growth == 0 ? Outlines.filled(outline.copy()) : Outlines.grown(outline, growth);
  }
}
