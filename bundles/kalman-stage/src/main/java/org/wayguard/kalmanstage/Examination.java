package org.wayguard.kalmanstage;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.RoadType;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Displacement;
import org.wayguard.kalmanstage.Gate.Comparison;
import org.wayguard.kalmanstage.Tracker.Decision;

/** Figure 8 of MARV-X: predict, compare, decide; and in a manoeuvre, adapt and do it again. */
final class Examination {
  private final KalmanSettings settings;
  private final Gate gate;
  private final Suspicion suspicion;
  private final Braking braking;
  private final Allowance allowance;
  private final double maxConfidence;
  private final double urbanNoise;
  private final double ruralNoise;
  private final double motorwayNoise;

  Examination(KalmanSettings settings) {
    this.settings = settings;
    gate = new Gate(settings);
    suspicion = new Suspicion(settings);
    braking = new Braking(settings, suspicion);
    allowance = new Allowance(settings);
    maxConfidence = settings.maxConfidence();
    urbanNoise = settings.processNoiseUrban();
    ruralNoise = settings.processNoiseRural();
    motorwayNoise = settings.processNoiseMotorway();
  }

  Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    Optional<Claim> claim = Claim.of(observation, maxConfidence);
    if (claim.isEmpty()) {
      return Finding.abstain();
    }
    if (state.isEmpty()) {
      return Finding.neutral().remembering(Memory.startingAt(claim.get()).toState());
    }
    Memory memory = Memory.of(state.get());
    Filter latest = memory.belief().latest();
    if (memory.belief().doubt().isEmpty()) {
      Comparison comparison = gate.compare(latest, claim.get());
      if (comparison.fits()) {
        return judge(claim.get(), comparison, memory, situation);
      }
    }
    // The scatter takes a pass over the history, and matters only to a claim in doubt.
    Claim doubted =
        claim.get().trustedTo(Math.min(maxConfidence, Scatter.of(situation.track().history())));
    return judge(doubted, gate.compare(latest, doubted), memory, situation);
  }

  private Finding judge(Claim claim, Comparison comparison, Memory memory, Situation situation) {
    Belief belief = memory.belief();
    Optional<Halt> halt = braking.haltOf(claim, memory, situation.track().history());
    if (halt.isPresent()) {
      return Tracker.measured(Finding.erroneous(braking.against(halt.get())), comparison)
          .remembering(memory.with(halt.get()).toState());
    }
    double noise = processNoise(situation.roadType());
    Finding first = decide(claim, belief, comparison, noise, 1, memory.spent());
    if (comparison.fits() || comparison.blind() || !rejects(first)) {
      return first;
    }
    return situation.manoeuvre().isEmpty()
        ? first.appealing()
        : reconsider(claim, memory, situation, noise).filter(it -> !rejects(it)).orElse(first);
  }

  /**
   * Takes the last step back and makes it again with the process noise of a manoeuvre, then
   * predicts with the change of velocity that the claim reports. Absent if it still does not fit.
   */
  private Optional<Finding> reconsider(
      Claim claim, Memory memory, Situation situation, double noise) {
    double agility = Math.max(1, Math.pow(settings.maxManoeuvre() / noise, 2));
    Filter latest = memory.belief().latest();
    Filter adapted =
        memory
            .previous()
            .flatMap(
                before ->
                    lastClaim(latest, situation).map(it -> before.corrected(it, noise, agility)))
            .orElse(latest);
    Comparison plain = gate.compare(adapted, claim);
    Displacement miss = gate.lessManoeuvre(adapted.innovation(claim), adapted, claim);
    Comparison again = new Comparison(plain.elapsed(), miss.length(), miss, plain.width(), false);
    OptionalDouble granted =
        allowance.grant(again, situation.manoeuvre().orElseThrow(), memory.spent());
    if (plain.blind() || granted.isEmpty()) {
      return Optional.empty();
    }
    Comparison excused =
        new Comparison(
            again.elapsed(), miss.length(), miss, Math.max(again.width(), miss.length()), false);
    double spent = memory.spent() + granted.getAsDouble();
    return Optional.of(
        decide(claim, memory.belief().withLatest(adapted), excused, noise, agility, spent));
  }

  private Optional<Claim> lastClaim(Filter filter, Situation situation) {
    return situation.track().history().stream()
        .flatMap(past -> Claim.of(past.observation(), maxConfidence).stream())
        .filter(filter::endsWith)
        .findFirst();
  }

  private Finding decide(
      Claim claim,
      Belief belief,
      Comparison comparison,
      double noise,
      double agility,
      double spent) {
    Decision decision =
        new Tracker(gate, suspicion, (filter, next) -> filter.corrected(next, noise, agility))
            .decide(claim, belief, comparison);
    if (decision.next().isEmpty()) {
      return decision.finding();
    }
    // A filter that starts anew has no step to take back.
    boolean stepped = comparison.fits() && !comparison.blind();
    Memory next =
        new Memory(
            decision.next().get(),
            stepped ? Optional.of(belief.latest()) : Optional.empty(),
            allowance.recovered(spent, comparison.elapsed()),
            Optional.empty());
    return decision.finding().remembering(next.toState());
  }

  private double processNoise(RoadType road) {
    return switch (road) {
      case URBAN -> urbanNoise;
      case RURAL -> ruralNoise;
      case MOTORWAY -> motorwayNoise;
    };
  }

  private static boolean rejects(Finding finding) {
    return finding.verdict().equals(Optional.of(Verdict.ERRONEOUS));
  }
}
