package org.wayguard.crosschecks;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.time.Seconds;

/** Two vehicles cannot drive in one place. Only one that is clearly less credible is blamed. */
record Overlap(double along, double across, double duration, double youth)
    implements CrossCheck.Rule {
  /** Seconds between two looks at the neighbours of a sender that overlaps nobody. */
  private static final double PAUSE = 0.5;

  /** Degrees; vehicles that head further apart are on a crossing or a bridge. */
  private static final double SAME_WAY = 20;

  /** Seconds by which one sender must be older than another to count as the earlier. */
  private static final double HEAD_START = 1;

  /** Metres that a vehicle drives between two CAMs by the generation rules, with one lost. */
  private static final double CAM_SPACING = 8;

  /** Seconds by which the station's view of the neighbours, and their CAMs, may be behind. */
  private static final double STALENESS = 0.3;

  private static final double NOBODY = -1;

  /**
   * Times are Unix seconds by our clock.
   *
   * @param born since when the sender has had a track in its own right
   * @param partner the station that it overlapped when last seen to, from {@code since} to {@code
   *     until}
   */
  private record Watch(double born, double looked, double partner, double since, double until) {
    static Watch of(StageState state) {
      return new Watch(state.get(0), state.get(1), state.get(2), state.get(3), state.get(4));
    }

    StageState state() {
      return StageState.of(born, looked, partner, since, until);
    }

    boolean lasts(double now) {
      return partner != NOBODY && Math.abs(now - until) <= Fix.LONGEST_INTERVAL;
    }
  }

  static Overlap of(OverlapSettings settings) {
    return new Overlap(settings.along(), settings.across(), settings.duration(), settings.youth());
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    Fix own = Fix.of(observation).orElse(null);
    if (own == null || !own.fillsLane() || !own.underWay()) {
      return Finding.abstain();
    }
    double now = own.ourTime();
    Track track = situation.track();
    Watch watch =
        state.isPresent()
            ? Watch.of(state.get())
            : new Watch(Seconds.sinceEpoch(track.firstHeard()), 0, NOBODY, 0, 0);
    boolean reborn = Standing.lastBecause(track, Succession.FALSE_HANDOVER);
    if (!reborn && !watch.lasts(now) && Math.abs(now - watch.looked()) < PAUSE) {
      return Finding.abstain();
    }
    double born = reborn ? now : watch.born();
    Track other = partner(own, watch, situation);
    if (other == null) {
      return Finding.abstain()
          .remembering(new Watch(born, now, watch.partner(), watch.since(), watch.until()).state());
    }
    double partner = (double) other.sender().station();
    Watch next =
        new Watch(
            born,
            now,
            partner,
            watch.lasts(now) && watch.partner() == partner ? watch.since() : now,
            now);
    return (now - next.since() < duration ? Finding.abstain() : blame(own, track, other, next))
        .remembering(next.state());
  }

  /**
   * The one from before if it still overlaps, so that a crowd of ghosts cannot restart the clock.
   */
  private @Nullable Track partner(Fix own, Watch watch, Situation situation) {
    Track found = null;
    for (Track other :
        situation.near(own.position(), along + CAM_SPACING + STALENESS * own.speed())) {
      long station = other.sender().station();
      // One station id under two signers is a vehicle whose certificate came late.
      if (station != own.cam().station()
          && (found == null || station == (long) watch.partner())
          && Fix.latest(other).filter(fix -> overlaps(own, fix)).isPresent()) {
        found = other;
      }
    }
    return found;
  }

  private boolean overlaps(Fix own, Fix other) {
    if (!other.fillsLane()
        || !other.underWay()
        || !other.onLevelOf(own.motion())
        || Math.abs(own.ourTime() - other.ourTime()) > Fix.LONGEST_INTERVAL
        || other.turnFrom(own.heading()) > SAME_WAY) {
      return false;
    }
    Displacement apart = other.seenFrom(own.position(), own.ourTime());
    // The errors that the two admit to must not reach the next lane.
    return Math.abs(apart.ahead(own.heading())) <= along
        && Math.abs(apart.left(own.heading()))
            <= Math.min(across, Fix.LANE - own.confidenceAgainst(other.motion()));
  }

  private Finding blame(Fix own, Track track, Track other, Watch watch) {
    int proof =
        Standing.proof(own.observation())
            - Standing.proof(Fix.latest(other).orElseThrow().observation());
    boolean doubted = Standing.lastBecause(track, Standing.UNCONFIRMED);
    boolean otherDoubted = Standing.lastBecause(other, Standing.UNCONFIRMED);
    if (proof > 0 || Standing.rejected(other) || (proof == 0 && otherDoubted && !doubted)) {
      return Finding.abstain();
    }
    boolean newcomer =
        watch.since() - watch.born() <= youth
            && watch.born() - Seconds.sinceEpoch(other.firstHeard()) >= HEAD_START;
    Reason reason =
        Reason.of(
            "overlap",
            "has driven in the place of station %d for %.1f s, over %.1f s (overlap.duration)",
            other.sender().station(),
            watch.until() - watch.since(),
            duration);
    return proof < 0 || newcomer || (doubted && !otherDoubted)
        ? Finding.erroneous(reason)
        : Finding.neutral(reason);
  }
}
