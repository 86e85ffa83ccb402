package org.wayguard.crosschecks;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

/** Asks the front radar about a vehicle that claims to drive ahead of us. */
record RadarWitness(
    double range, double fieldOfView, double tolerance, double patience, double memory)
    implements CrossCheck.Rule {
  private static final String UNSEEN = "radar-unseen";

  /** Seconds by which a scan and a CAM may be apart. */
  private static final double FRESH = 0.5;

  /** Seconds by which either position may lag, which shifts it along the road. */
  private static final double LAG = 0.2;

  /** Degrees between two headings beyond which the road bends, and a radar may look past. */
  private static final double STRAIGHT = 5;

  /** Metres; anything nearer may be beside our bonnet. */
  private static final double NEAREST = 5;

  /** Metres to the far side of the next lane; beyond it there may be a barrier. */
  private static final double NEXT_LANE = 1.5 * Fix.LANE;

  /** Metres within which another sender could be what the radar sees. */
  private static final double RIVALRY = 6;

  /** Seconds for which a target must match before it bears a sender out. */
  private static final double CONFIRMATION = 1;

  /** The multiple of the patience that a vehicle has earned by being seen. */
  private static final double EARNED = 5;

  private static final Reason SEEN =
      new Reason("radar-confirmed", "the radar follows a target that moves as this sender claims");

  /**
   * Times are Unix seconds by our clock.
   *
   * @param seen seconds for which a target has matched; it stays once it has reached confirmation
   * @param missing seconds in view without a target, since one last could have been the vehicle
   * @param convicted when it was last found missing for too long
   */
  private record Tally(double time, double seen, double missing, double convicted) {
    static final Tally NONE = new Tally(0, 0, 0, 0);

    static Tally of(StageState state) {
      return new Tally(state.get(0), state.get(1), state.get(2), state.get(3));
    }

    StageState state() {
      return StageState.of(time, seen, missing, convicted);
    }

    boolean established() {
      return seen >= CONFIRMATION;
    }

    /** The seconds that a CAM stands for; none after a time out of view. */
    double step(double now) {
      return now > time && now - time <= Fix.LONGEST_INTERVAL ? now - time : 0;
    }
  }

  static RadarWitness of(RadarSettings settings) {
    return new RadarWitness(
        settings.range(),
        settings.fieldOfView(),
        settings.tolerance(),
        settings.patience(),
        settings.memory());
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    EgoState ego = situation.ego().orElse(null);
    Fix claim = ego == null || ego.radar().isEmpty() ? null : Fix.of(observation).orElse(null);
    if (ego == null || claim == null) {
      return Finding.abstain();
    }
    Tally tally = state.map(Tally::of).orElse(Tally.NONE);
    double now = claim.ourTime();
    if (!comparable(claim, ego)) {
      return outOfView(tally, now);
    }
    Echo echo = Echo.of(claim, ego);
    if (echo.range() <= 0) {
      return outOfView(tally, now);
    }
    List<RadarTrack> targets = ego.radar().orElseThrow();
    boolean excused = false;
    for (RadarTrack target : targets) {
      if (echo.matches(target, tolerance)) {
        return seen(claim, tally, situation);
      }
      excused |= echo.excusedBy(target, tolerance + LAG * claim.speed());
    }
    // A radar that has lost everything says nothing against a vehicle that it once followed.
    if (excused || !inView(claim, echo, ego) || (targets.isEmpty() && tally.established())) {
      Finding finding = outOfView(tally, now);
      return state.isEmpty()
          ? finding
          : finding.remembering(
              new Tally(
                      now,
                      tally.established() ? tally.seen() : 0,
                      Math.max(0, tally.missing() - tally.step(now)),
                      tally.convicted())
                  .state());
    }
    return missing(
        echo,
        tally,
        now,
        !targets.isEmpty() || Standing.lastBecause(situation.track(), Standing.UNCONFIRMED));
  }

  /** Radars drop what stands, and our heading at a crawl does not tell where ours points. */
  private static boolean comparable(Fix claim, EgoState ego) {
    Motion own = ego.motion();
    return claim.underWay()
        && own.position().isPresent()
        && own.heading().isPresent()
        && own.speed().orElse(0) >= Fix.CRAWL
        && !own.reversing()
        && claim.turnFrom(own.heading().getAsDouble()) <= STRAIGHT
        && Math.abs(claim.ourTime() - Seconds.sinceEpoch(ego.time())) <= FRESH;
  }

  /** Only a radar that gives lateral positions is known to report more than our own lane. */
  private boolean inView(Fix claim, Echo echo, EgoState ego) {
    List<RadarTrack> targets = ego.radar().orElseThrow();
    boolean wide = !targets.isEmpty() && targets.get(0).left().isPresent();
    return echo.range() >= NEAREST + echo.error()
        && echo.range() <= range
        && claim.fillsLane()
        && claim.onLevelOf(ego.motion())
        && (echo.inOurLane()
            || (wide && Math.abs(echo.left()) <= NEXT_LANE && echo.inBeam(fieldOfView)));
  }

  private static Finding seen(Fix claim, Tally tally, Situation situation) {
    double now = claim.ourTime();
    boolean doubted = Standing.lastBecause(situation.track(), Standing.UNCONFIRMED);
    Tally next = new Tally(now, Math.min(CONFIRMATION, tally.seen() + tally.step(now)), 0, 0);
    return (doubted && next.established() && !rivalled(claim, situation)
            ? Standing.remark(SEEN)
            : Finding.abstain())
        .remembering(next.state());
  }

  private static boolean rivalled(Fix claim, Situation situation) {
    double now = claim.ourTime();
    return situation.near(claim.position(), RIVALRY + Fix.LONGEST_INTERVAL * claim.speed()).stream()
        .flatMap(track -> Fix.latest(track).stream())
        .anyMatch(
            other ->
                Math.abs(now - other.ourTime()) <= Fix.LONGEST_INTERVAL
                    && Standing.proof(other.observation()) >= Standing.proof(claim.observation())
                    && other.seenFrom(claim.position(), now).length() <= RIVALRY);
  }

  /**
   * Counts a CAM from where the radar sees nothing.
   *
   * @param conclusive false where a blind radar would explain it as well as a ghost
   */
  private Finding missing(Echo echo, Tally tally, double now, boolean conclusive) {
    double limit = tally.established() ? EARNED * patience : patience;
    double missing = Math.min(limit, tally.missing() + tally.step(now));
    boolean convicted = missing >= limit && conclusive;
    Finding finding = outOfView(tally, now);
    if (convicted || (missing >= limit && finding.verdict().isEmpty())) {
      finding =
          Finding.of(
              convicted ? Verdict.ERRONEOUS : Verdict.NEUTRAL,
              List.of(
                  Reason.of(
                      UNSEEN,
                      "claims to be %.0f m ahead, where the radar has seen nothing for %.1f s (radar.patience)",
                      echo.range(),
                      limit)));
    }
    return finding.remembering(
        new Tally(
                now,
                tally.established() ? tally.seen() : 0,
                missing,
                convicted ? now : tally.convicted())
            .state());
  }

  private Finding outOfView(Tally tally, double now) {
    double ago = Math.abs(now - tally.convicted());
    return tally.convicted() != 0 && ago < memory
        ? Finding.erroneous(
            Reason.of(
                UNSEEN,
                "was missing from the radar %.1f s ago, and has not been seen since (radar.memory)",
                ago))
        : Finding.abstain();
  }
}
