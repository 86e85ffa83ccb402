package org.wayguard.kalmanstage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Displacement;

/**
 * How much a sender's accepted positions jitter: the confidence of a receiver that states none, or
 * too good a one. It buys a liar nothing that it could not have by stating that confidence.
 */
final class Scatter {
  /** Fewer say too little. */
  private static final int MIN_SAMPLES = 3;

  /**
   * White noise σ on each axis gives a second difference √6 σ, whose length has the median 1.177 √6
   * σ. The 95 % radius of the noise is 2.448 σ.
   */
  private static final double RADIUS_PER_MEDIAN = 2.448 / (1.177 * Math.sqrt(6));

  private Scatter() {}

  /**
   * The 95 % radius in metres; 0 where the history is too short. It is taken from how the steps
   * that the velocities do not account for differ from each other, so a false speed adds nothing.
   */
  static double of(List<Judged> history) {
    List<Double> differences = new ArrayList<>();
    Optional<Claim> last = Optional.empty();
    Optional<Displacement> lastError = Optional.empty();
    for (Judged past : history) {
      Optional<Claim> claim =
          past.verdict() == Verdict.ERRONEOUS ? Optional.empty() : Claim.of(past.observation(), 0);
      Optional<Displacement> error =
          last.flatMap(from -> claim.flatMap(to -> velocityError(from, to)));
      if (error.isPresent() && lastError.isPresent()) {
        double seconds = claim.orElseThrow().time() - last.orElseThrow().time();
        differences.add(Steps.add(error.get(), -1, lastError.get()).length() * seconds);
      }
      last = claim;
      lastError = error;
    }
    Collections.sort(differences);
    return differences.size() < MIN_SAMPLES
        ? 0
        : RADIUS_PER_MEDIAN * differences.get(differences.size() / 2);
  }

  /** The velocity that the two positions imply, less the mean of the two that were reported. */
  private static Optional<Displacement> velocityError(Claim from, Claim to) {
    double seconds = to.time() - from.time();
    if (seconds <= 0 || from.velocity().isEmpty() || to.velocity().isEmpty()) {
      return Optional.empty();
    }
    Displacement implied = Steps.add(Steps.NONE, 1 / seconds, from.position().to(to.position()));
    return Optional.of(
        Steps.add(implied, -0.5, Steps.add(from.velocity().get(), 1, to.velocity().get())));
  }
}
