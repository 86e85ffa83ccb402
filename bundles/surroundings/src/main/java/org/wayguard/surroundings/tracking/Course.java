package org.wayguard.surroundings.tracking;

import java.util.Collection;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.time.Seconds;
import org.wayguard.trackmessages.VehicleState;

/**
 * A steady turn, fitted by least squares to the headings of some states.
 *
 * @param offset degrees from the heading of {@code origin}, at its time
 * @param rate degrees a second
 */
record Course(VehicleState origin, double offset, double rate) {
  /** Takes states of different times, with {@code origin} among them. */
  static Course through(VehicleState origin, Collection<VehicleState> states) {
    Course straight = new Course(origin, 0, 0);
    double time = states.stream().mapToDouble(straight::seconds).average().orElseThrow();
    double turn = states.stream().mapToDouble(straight::miss).average().orElseThrow();
    double product = 0;
    double square = 0;
    for (VehicleState state : states) {
      double since = straight.seconds(state) - time;
      product += since * straight.miss(state);
      square += since * since;
    }
    double rate = square == 0 ? 0 : product / square;
    return new Course(origin, turn - rate * time, rate);
  }

  /** Degrees, some seconds after the origin. */
  double heading(double seconds) {
    return Angles.heading(origin.heading() + offset + rate * seconds);
  }

  /** Degrees by which a state's heading is off it. */
  double miss(VehicleState state) {
    return Angles.signed(state.heading() - heading(seconds(state)));
  }

  private double seconds(VehicleState state) {
    return Seconds.between(origin.time(), state.time());
  }
}
