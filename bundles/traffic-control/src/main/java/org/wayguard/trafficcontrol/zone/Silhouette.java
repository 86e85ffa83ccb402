package org.wayguard.trafficcontrol.zone;

import java.util.Arrays;
import java.util.List;

/** How far a body stands out from its rear axle, in each of {@link Reach#DIRECTIONS}. */
final class Silhouette {
  private final Corner leading;
  private final Corner trailing;
  private final double[] bySector;

  Silhouette(EmergencyStop stop) {
    // In a direction to the left, a left corner always gets at least as far as its twin.
    leading = Corner.at(stop.leadingEnd(), stop.body().width() / 2);
    trailing = Corner.at(-stop.trailingEnd(), stop.body().width() / 2);
    bySector = new double[Reach.SECTORS];
    Arrays.setAll(bySector, i -> Math.max(leading.extentInSector(i), trailing.extentInSector(i)));
  }

  /** The most in a direction, if the body may have turned either way by up to {@code turn}. */
  double extent(int direction, Angle turn) {
    return Math.max(leading.extent(direction, turn), trailing.extent(direction, turn));
  }

  /** The most anywhere between a direction and the next. */
  double extentInSector(int sector) {
    return bySector[sector];
  }

  private record Corner(double radius, double bearing, List<Angle> toDirections) {
    static Corner at(double x, double y) {
      double bearing = Math.atan2(y, x);
      return new Corner(
          Math.hypot(x, y),
          bearing,
          Reach.DIRECTIONS.stream().map(to -> Angle.of(Math.abs(to.radians() - bearing))).toList());
    }

    double extent(int direction, Angle turn) {
      return radius * toDirections.get(direction).cosineAfter(turn);
    }

    double extentInSector(int sector) {
      double before = Reach.DIRECTIONS.get(sector).radians() - bearing;
      double after = bearing - Reach.DIRECTIONS.get(sector + 1).radians();
      return radius * Math.cos(Math.max(0, Math.max(before, after)));
    }
  }
}
