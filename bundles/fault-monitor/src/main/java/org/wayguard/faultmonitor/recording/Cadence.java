package org.wayguard.faultmonitor.recording;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * The steps of a time column, which may have been rounded to anything up to whole seconds.
 *
 * @param shortest the least step from row to row that is no break, in seconds
 * @param longest the greatest
 * @param rate rows a second
 * @param doubt by what share the rounding may have put the rate wrong
 */
record Cadence(double shortest, double longest, double rate, double doubt) {
  /** Absent if the time never moves on. */
  static Optional<Cadence> of(double[] steps) {
    double[] forward = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
    if (forward.length == 0) {
      return Optional.empty();
    }
    double usual = forward[(forward.length - 1) / 2];
    boolean exact =
        Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) < 0.25).count()
            >= 0.99 * steps.length;
    double shortest = exact ? usual / 2 : 0;
    double longest = (exact ? 1.5 : 2.5) * usual;
    DoubleSummaryStatistics regular =
        Arrays.stream(steps)
            .filter(step -> step >= shortest && step <= longest)
            .summaryStatistics();
    return Optional.of(
        new Cadence(shortest, longest, 1 / regular.getAverage(), usual / regular.getSum()));
  }

  /** The rate, moved towards the expected one as far as the rounding allows. */
  double rateNear(double expected) {
    return Math.abs(rate / expected - 1) <= doubt ? expected : rate;
  }
}
