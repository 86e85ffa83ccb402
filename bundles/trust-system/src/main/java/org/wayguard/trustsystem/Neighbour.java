package org.wayguard.trustsystem;

import java.util.OptionalInt;

/**
 * A vehicle near us at one moment.
 *
 * @param pose as its position model has it
 * @param lanesApart by the lane numbers, where both are known
 */
record Neighbour(Vehicle vehicle, Pose pose, Offset offset, OptionalInt lanesApart) {
  /** Metres across for each metre ahead that a heading's error of a third of a degree adds. */
  private static final double WIDENING = 0.006;

  /**
   * Whether it is so many lanes to our left, by the angle or by its lane number. Numbers run either
   * way, so the side always comes from the angle, and they are not believed against a position that
   * is over a lane away.
   */
  boolean inLane(int lanesLeft, double laneWidth) {
    double off = Math.abs(offset.left() - lanesLeft * laneWidth);
    boolean byNumber =
        lanesApart.equals(OptionalInt.of(Math.abs(lanesLeft)))
            && lanesLeft * offset.left() >= 0
            && off <= 1.25 * laneWidth;
    // Against the numbers, the angle must be clear.
    double reach =
        lanesApart.isPresent()
            ? laneWidth / 4
            : laneWidth / 2 + (lanesLeft == 0 ? WIDENING * Math.abs(offset.ahead()) : 0);
    return offset.sameWay() && (byNumber || off <= reach);
  }

  boolean leads(double laneWidth) {
    return offset.ahead() > 0 && inLane(0, laneWidth);
  }

  /** The same, with the benefit of the doubt for one that has another claim to be the leader. */
  boolean mayLead(double laneWidth) {
    return leads(laneWidth)
        || (offset.ahead() > 0
            && offset.sameWay()
            && lanesApart.orElse(0) == 0
            && offset.leastAside() <= 0.8 * laneWidth);
  }
}
