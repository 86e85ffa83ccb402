package org.wayguard.crosschecks;

import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

/**
 * Where a claimed vehicle would show on the radar.
 *
 * @param range metres ahead, to its rear
 * @param left metres to the left of our axis
 * @param rate m/s, negative when closing in
 * @param error metres by which the two positions may be off relative to each other
 */
record Echo(double range, double left, double rate, double error) {
  /** Metres, of a vehicle that states no length. */
  private static final double USUAL_LENGTH = 4.5;

  /** Metres to the side for each metre ahead: half a degree of error in our heading. */
  private static final double WIDENING = 0.009;

  /** Metres from the middle of a truck to its side. */
  private static final double HALF_WIDTH = 1.3;

  /** m/s by which a measured range rate and two stated speeds may differ. */
  private static final double RATE_ERROR = 1.5;

  /** That of a vehicle which heads our way, from our position and heading. */
  static Echo of(Fix claim, EgoState ego) {
    Motion own = ego.motion();
    double heading = own.heading().orElseThrow();
    Displacement front =
        claim.seenFrom(own.position().orElseThrow(), Seconds.sinceEpoch(ego.time()));
    Displacement rear =
        Fix.sum(
            front,
            -1,
            Displacement.along(claim.heading(), claim.cam().length().orElse(USUAL_LENGTH)));
    return new Echo(
        rear.ahead(heading),
        rear.left(heading),
        claim.velocity().ahead(heading) - own.speed().orElse(0),
        claim.confidenceAgainst(own));
  }

  /** Whether it cannot be a vehicle in the next lane, whatever the errors. */
  boolean inOurLane() {
    return Math.abs(left) + sideError() <= Fix.LANE;
  }

  /** Whether it is within so many degrees of our axis, whatever the errors. */
  boolean inBeam(double degrees) {
    return Math.toDegrees(Math.atan2(Math.abs(left) + sideError(), range)) <= degrees;
  }

  /** Whether a target could be this vehicle, or could hide it. */
  boolean excusedBy(RadarTrack target, double tolerance) {
    double sightLine = left * Math.min(1, target.range() / range);
    return target.range() <= range + tolerance + error
        && (target.left().isEmpty()
            || Math.abs(target.left().getAsDouble() - sightLine) <= 2 * HALF_WIDTH + sideError());
  }

  /** Whether a target is this vehicle. A sender's confidence buys nothing here. */
  boolean matches(RadarTrack target, double tolerance) {
    return Math.abs(target.range() - range) <= tolerance
        && Math.abs(target.left().orElse(0) - left) <= Fix.LANE / 2 + WIDENING * range
        && Math.abs(target.rangeRate().orElse(rate) - rate) <= RATE_ERROR;
  }

  private double sideError() {
    return error + WIDENING * range;
  }
}
