package org.wayguard.kalmanstage;

import java.util.Optional;
import java.util.function.BiFunction;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.geo.Displacement;
import org.wayguard.kalmanstage.Belief.Doubt;
import org.wayguard.kalmanstage.Gate.Comparison;

/** Decides on a claim that has been compared with its prediction, and learns from it. */
final class Tracker {
  /**
   * Seconds for which the believed filter coasts past rejected claims: one CAM at the lowest rate
   * and half another. Any longer, and its widening gate would swallow the jump.
   */
  private static final double COASTING = 1.5;

  /**
   * What became of a claim.
   *
   * @param next absent if it taught nothing
   */
  record Decision(Finding finding, Optional<Belief> next) {}

  private final Gate gate;
  private final Suspicion suspicion;
  private final BiFunction<Filter, Claim, Filter> correction;

  /** A tracker whose filters learn from a claim by {@code correction}. */
  Tracker(Gate gate, Suspicion suspicion, BiFunction<Filter, Claim, Filter> correction) {
    this.gate = gate;
    this.suspicion = suspicion;
    this.correction = correction;
  }

  Decision decide(Claim claim, Belief belief, Comparison comparison) {
    if (comparison.elapsed() <= 0 && !gate.isGap(comparison.elapsed())) {
      return new Decision(overtaken(claim, belief, comparison), Optional.empty());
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
  private Decision reconsider(Claim claim, Filter believed, Doubt doubt, Comparison comparison) {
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
  private Decision weigh(Claim claim, Comparison comparison, Filter believed, Doubt doubt) {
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
        : correction.apply(filter, claim);
  }

  private Decision reject(Comparison comparison, Filter believed, Doubt doubt) {
    return answer(
        Finding.erroneous(gate.deviation(comparison)),
        comparison,
        new Belief(believed, Optional.of(doubt)));
  }

  private static Decision answer(Finding finding, Comparison comparison, Belief next) {
    return new Decision(measured(finding, comparison), Optional.of(next));
  }

  private static Finding passed(Comparison comparison) {
    return comparison.blind() ? Finding.neutral() : Finding.approved();
  }

  /** A claim that fits a blind guess had no prediction to deviate from. */
  static Finding measured(Finding finding, Comparison comparison) {
    return comparison.blind() && comparison.fits()
        ? finding
        : finding.measuring(Finding.DEVIATION, comparison.deviation());
  }
}
