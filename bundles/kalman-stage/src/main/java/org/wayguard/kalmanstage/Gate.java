package org.wayguard.kalmanstage;

import org.wayguard.api.check.Reason;
import org.wayguard.api.geo.Displacement;

/** How far a claim may be from a filter's prediction. */
final class Gate {
  static final String WIDENING = "widening";
  static final String FIXED = "fixed";

  /** Seconds by which the stamp of a position can be off; at speed, that is a distance. */
  private static final double TIMING_ERROR = 0.02;

  /** A filter whose velocity is less certain than this, in m/s, predicts nothing yet. */
  private static final double UNKNOWN_VELOCITY = 10;

  /** No road vehicle is faster, in m/s. */
  private static final double TOP_SPEED = 125;

  /** In m/s²: firm braking and pulling away, or a detour round a block, during a silence. */
  private static final double UNSEEN_ACCELERATION = 4;

  /**
   * A claim held against a prediction.
   *
   * @param elapsed seconds over which the filter predicted
   * @param deviation metres between the predicted and the claimed position
   * @param unexplained that way, less what the claimed change of velocity accounts for
   * @param width metres that may stay unexplained
   * @param blind whether the prediction is too vague to vouch for a claim that fits it
   */
  record Comparison(
      double elapsed, double deviation, Displacement unexplained, double width, boolean blind) {
    boolean fits() {
      return unexplained.length() <= width;
    }
  }

  private final boolean fixed;
  private final double threshold;
  private final double widening;
  private final double maxGate;
  private final double maxManoeuvre;
  private final double maxGap;

  Gate(KalmanSettings settings) {
    fixed = settings.gate().equals(FIXED);
    threshold = settings.threshold();
    widening = settings.widening();
    maxGate = Math.max(settings.maxGate(), threshold);
    maxManoeuvre = settings.maxManoeuvre();
    maxGap = settings.maxGap();
  }

  /** Whether so many seconds between two claims are too many to go on filtering. */
  boolean isGap(double elapsed) {
    return Math.abs(elapsed) > maxGap;
  }

  Comparison compare(Filter filter, Claim claim) {
    double elapsed = filter.elapsed(claim);
    double span = Math.abs(elapsed);
    Displacement miss = filter.innovation(claim);
    if (filter.velocityError() > UNKNOWN_VELOCITY) {
      return new Comparison(elapsed, miss.length(), miss, maxGate + TOP_SPEED * span, true);
    }
    Displacement unexplained = lessManoeuvre(miss, filter, claim);
    if (isGap(elapsed)) {
      // With the velocity known at both ends, an acceleration a strays at most a t² / 4; else twice
      // that.
      double strayed = UNSEEN_ACCELERATION * span * span / (claim.velocity().isPresent() ? 4 : 2);
      return new Comparison(elapsed, miss.length(), unexplained, maxGate + strayed, true);
    }
    if (fixed) {
      return new Comparison(elapsed, miss.length(), miss, threshold, false);
    }
    double width =
        threshold
            + claim.confidence()
            + (widening + 2 * filter.velocityError()) * span
            + TIMING_ERROR * filter.velocity().length();
    return new Comparison(elapsed, miss.length(), unexplained, Math.min(width, maxGate), false);
  }

  /**
   * A change of velocity Δv that takes a time τ moves a vehicle off the prediction by at most Δv (t
   * − τ / 2) within a time t: that is if it comes first, as hard as the tyres allow.
   */
  Displacement lessManoeuvre(Displacement miss, Filter filter, Claim claim) {
    Displacement change =
        Steps.add(claim.velocity().orElse(filter.velocity()), -1, filter.velocity());
    double size = change.length();
    if (size == 0) {
      return miss;
    }
    double elapsed = filter.elapsed(claim);
    double span = Math.abs(elapsed);
    double lasting = Math.min(span, size / maxManoeuvre);
    double reach = maxManoeuvre * lasting * (span - lasting / 2);
    double toUnit = Math.signum(elapsed) / size;
    double explained = Math.max(0, Math.min(reach, Steps.dot(miss, change) * toUnit));
    return Steps.add(miss, -explained * toUnit, change);
  }

  Reason deviation(Comparison comparison) {
    return Reason.of(
        "deviation",
        "%.1f m from the position predicted over %.2f s, of which %.1f m are unexplained, over %.1f m (%s)",
        comparison.deviation(),
        comparison.elapsed(),
        comparison.unexplained().length(),
        comparison.width(),
        setting(comparison));
  }

  private String setting(Comparison comparison) {
    if (comparison.blind()) {
      return "kalman.maxGate, widened";
    } else if (fixed) {
      return "kalman.threshold";
    }
    return comparison.width() < maxGate ? "kalman.threshold, widened" : "kalman.maxGate";
  }
}
