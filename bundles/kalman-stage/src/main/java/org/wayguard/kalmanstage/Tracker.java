package org.wayguard.kalmanstage;

import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Displacement;
import org.wayguard.kalmanstage.Belief.Doubt;
import org.wayguard.kalmanstage.Gate.Comparison;

/** The first stage of MARV-X: predict, compare, decide. */
final class Tracker {
  /**
   * Seconds for which the believed filter coasts past rejected claims: one CAM at the lowest rate
   * and half another. Any longer, and its widening gate would swallow the jump.
   */
  private static final double COASTING = 1.5;

  private final Gate gate;
  private final Suspicion suspicion;
  private final double maxConfidence;
  private final double processNoise;

  Tracker(KalmanSettings settings) {
    gate = new Gate(settings);
    suspicion = new Suspicion(settings);
    maxConfidence = settings.maxConfidence();
    processNoise = settings.processNoise();
  }

  Finding judge(Observation observation, Optional<StageState> state) {
    Optional<Claim> claim = Claim.of(observation, maxConfidence);
    if (claim.isEmpty()) {
      return Finding.abstain();
    }
    if (state.isEmpty()) {
      return Finding.neutral().remembering(Belief.in(Filter.startingAt(claim.get())).toState());
    }
    return judge(claim.get(), Belief.of(state.get()));
  }

  private Finding judge(Claim claim, Belief belief) {
    Comparison comparison = gate.compare(belief.latest(), claim);
    if (comparison.elapsed() <= 0 && !gate.isGap(comparison.elapsed())) {
      return overtaken(claim, belief, comparison);
    }
    if (belief.doubt().isPresent()) {
      return reconsider(claim, belief.believed(), belief.doubt().get(), comparison);
    }
    if (comparison.fits()) {
      return answer(passed(comparison), comparison, Belief.in(advance(belief.believed(), claim)));
    }
    return reject(
        comparison, belief.believed(), suspicion.raised(claim, comparison.unexplained(), 1));
  }

  /** Judges the claim of a sender that has deviated; the comparison is with its latest story. */
  private Finding reconsider(Claim claim, Filter believed, Doubt doubt, Comparison comparison) {
    boolean onTrack = comparison.fits() && doubt.offset().length() <= comparison.width();
    if (!onTrack
        && believed.time() < doubt.follower().time()
        && believed.elapsed(claim) <= COASTING) {
      Comparison withBelieved = gate.compare(believed, claim);
      if (withBelieved.fits()) {
        return weigh(
            claim, withBelieved, believed, suspicion.undone(doubt, advance(believed, claim)));
      }
    }
    if (comparison.fits()) {
      // Only driving that could be checked makes a doubt fade: silence does not.
      Filter follower = advance(doubt.follower(), claim);
      Doubt next =
          comparison.blind()
              ? new Doubt(follower, doubt.offset(), doubt.remaining(), doubt.deviations())
              : suspicion.faded(doubt, follower, claim, comparison.elapsed());
      return weigh(claim, comparison, believed, next);
    }
    Displacement offset = Steps.add(doubt.offset(), 1, comparison.unexplained());
    if (offset.length() > comparison.width()) {
      return reject(comparison, believed, suspicion.raised(claim, offset, doubt.deviations() + 1));
    }
    // It has jumped back to where it would have been all along.
    Comparison back =
        new Comparison(
            comparison.elapsed(), offset.length(), offset, comparison.width(), comparison.blind());
    return weigh(claim, back, believed, suspicion.undone(doubt, Filter.startingAt(claim)));
  }

  /** Believes a claim that fits, and the story behind it, unless its sender is still suspect. */
  private Finding weigh(Claim claim, Comparison comparison, Filter believed, Doubt doubt) {
    Optional<Reason> suspect = suspicion.against(doubt, claim);
    Optional<Doubt> left = Optional.of(doubt).filter(it -> it.remaining() > 0);
    return suspect.isPresent()
        ? answer(Finding.erroneous(suspect.get()), comparison, new Belief(believed, left))
        : answer(passed(comparison), comparison, new Belief(doubt.follower(), left));
  }

  /** A claim that is no newer than the last is judged, and teaches nothing. */
  private Finding overtaken(Claim claim, Belief belief, Comparison comparison) {
    Optional<Reason> fault =
        comparison.fits()
            ? belief.doubt().flatMap(doubt -> suspicion.against(doubt, claim))
            : Optional.of(gate.deviation(comparison));
    return measured(fault.map(Finding::erroneous).orElseGet(() -> passed(comparison)), comparison);
  }

  private Filter advance(Filter filter, Claim claim) {
    return gate.isGap(filter.elapsed(claim))
        ? Filter.startingAt(claim)
        : filter.corrected(claim, processNoise);
  }

  private Finding reject(Comparison comparison, Filter believed, Doubt doubt) {
    return answer(
        Finding.erroneous(gate.deviation(comparison)),
        comparison,
        new Belief(believed, Optional.of(doubt)));
  }

  private static Finding answer(Finding finding, Comparison comparison, Belief next) {
    return measured(finding, comparison).remembering(next.toState());
  }

  private static Finding passed(Comparison comparison) {
    return comparison.blind() ? Finding.neutral() : Finding.approved();
  }

  /** A claim that fits a blind guess had no prediction to deviate from. */
  private static Finding measured(Finding finding, Comparison comparison) {
    return comparison.blind() && comparison.fits()
        ? finding
        : finding.measuring(Finding.DEVIATION, comparison.deviation());
  }
}
