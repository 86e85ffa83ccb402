package org.wayguard.faultmonitor.baseline;

import java.util.Arrays;
import org.wayguard.api.ground.Health;

/**
 * The T-statistics above which a subset's status changes.
 *
 * @param minor what a healthy vehicle exceeds only at the false-alarm rate
 */
public record Limits(double minor, double major) {
  /**
   * Load, tyres and temperature shift T from one drive to the next, which no single drive shows. As
   * a relative standard deviation.
   */
  private static final double DRIFT = 0.12;

  /**
   * T is a mean of squares, so its cube root is nearly normal (Wilson and Hilferty). This takes
   * Student's prediction bound for one more value, which widens where the values are few.
   *
   * @param healthy T of windows that the baseline had not seen
   * @param chance of a false alarm in one test
   * @param majorFactor how many times as far from the baseline as minor a major fault is; T is the
   *     square of that distance
   */
  static Limits of(double[] healthy, double chance, double majorFactor) {
    int n = healthy.length;
    double[] roots = Arrays.stream(healthy).map(Math::cbrt).toArray();
    double mean = Arrays.stream(roots).sum() / n;
    double seen = Arrays.stream(roots).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double centre = Math.max(1, mean);
    double variance = seen + Math.pow(centre * DRIFT / 3, 2);
    // Satterthwaite: only the part that was seen is uncertain.
    double freedom = Math.min(1e6, (n - 1) * Math.pow(variance / seen, 2));
    double margin = student(chance, freedom) * Math.sqrt(variance * (1 + 1.0 / n));
    double minor = Math.pow(centre + margin, 3);
    return new Limits(minor, minor * majorFactor * majorFactor);
  }

  /** The t that is exceeded with this chance: Abramowitz and Stegun 26.2.23, then Wallace. */
  static double student(double chance, double freedom) {
    double u = Math.sqrt(-2 * Math.log(chance));
    double normal =
        u
            - (2.515517 + u * (0.802853 + u * 0.010328))
                / (1 + u * (1.432788 + u * (0.189269 + u * 0.001308)));
    double z = normal * (8 * freedom + 3) / (8 * freedom + 1);
    return Math.sqrt(freedom * Math.expm1(z * z / freedom));
  }

  Health.Status status(double t) {
    return t > major ? Health.Status.MAJOR : t > minor ? Health.Status.MINOR : Health.Status.OK;
  }
}
