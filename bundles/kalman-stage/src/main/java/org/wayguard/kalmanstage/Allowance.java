package org.wayguard.kalmanstage;

import java.util.OptionalDouble;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.kalmanstage.Gate.Comparison;

/** The unexplained way that a recognised manoeuvre excuses. It is used up, and grows back. */
final class Allowance {
  /** Seconds in which all of it grows back: an overtaking, from pulling out to pulling in. */
  private static final double RECOVERY = 10;

  private final double total;

  Allowance(KalmanSettings settings) {
    total = settings.manoeuvreAllowance();
  }

  /**
   * The metres that a claim needs in order to fit, if so many are left. A lane change excuses a
   * miss to either side, and braking one that falls short.
   */
  OptionalDouble grant(Comparison comparison, Manoeuvre manoeuvre, double spent) {
    if (comparison.fits()) {
      return OptionalDouble.of(0);
    }
    double ahead = comparison.unexplained().ahead(manoeuvre.heading());
    double aside = Math.abs(comparison.unexplained().left(manoeuvre.heading()));
    boolean sideways = manoeuvre.kind() == Manoeuvre.Kind.LANE_CHANGE;
    double excusable = sideways ? aside : -ahead;
    double rest = sideways ? Math.abs(ahead) : aside;
    double width = comparison.width();
    if (excusable <= 0 || rest > width) {
      return OptionalDouble.empty();
    }
    double needed = excusable - Math.sqrt(width * width - rest * rest);
    return spent + needed <= total ? OptionalDouble.of(needed) : OptionalDouble.empty();
  }

  /** What is still used up, so many seconds later. */
  double recovered(double spent, double seconds) {
    return Math.max(0, spent - total * Math.max(0, seconds) / RECOVERY);
  }
}
