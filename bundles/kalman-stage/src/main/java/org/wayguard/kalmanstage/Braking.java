package org.wayguard.kalmanstage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Reason;

/** Tells a stop that tyres can make from a faked one. */
final class Braking {
  /** In m/s: two speeds, each off by the most that a CAM can state. */
  private static final double SPEED_ERROR = 2 * Claim.MAX_SPEED_CONFIDENCE;

  /** In m/s²: everyday acceleration, which may have come before the braking, unheard. */
  private static final double PULLING = 2;

  /** The speed before a stop is the least of so many claims, so that a spike is no evidence. */
  private static final int WITNESSES = 3;

  private final KalmanSettings settings;
  private final Suspicion suspicion;
  private final double maxBraking;

  Braking(KalmanSettings settings, Suspicion suspicion) {
    this.settings = settings;
    this.suspicion = suspicion;
    maxBraking = settings.maxBraking();
  }

  /**
   * The impossible stop, if any, that a claim keeps to. The threshold checks reject the first
   * messages of one before this stage sees them, so its beginning is looked for in the history.
   */
  Optional<Halt> haltOf(Claim claim, Memory memory, List<Judged> history) {
    Filter believed = memory.belief().believed();
    if (memory.halt().isPresent()) {
      return memory.halt().filter(halt -> keepsTo(halt, claim));
    }
    double speed = believed.velocity().length();
    if (claim.speed().orElse(speed) > speed - SPEED_ERROR || believed.elapsed(claim) <= 0) {
      return Optional.empty();
    }
    List<Claim> before = new ArrayList<>();
    List<Claim> since = new ArrayList<>();
    for (Judged past : history) {
      Claim.of(past.observation(), settings.maxConfidence())
          .filter(it -> it.speed().isPresent())
          .ifPresent(it -> (believed.elapsed(it) > 0 ? since : before).add(it));
    }
    since.add(claim);
    for (Claim witness : before.subList(Math.max(0, before.size() - WITNESSES), before.size())) {
      speed = Math.min(speed, witness.speed().orElseThrow());
    }
    return firstHalt(believed, speed, frozenFor(before), since);
  }

  /** The earliest impossible claim that all later ones keep to. */
  private Optional<Halt> firstHalt(
      Filter believed, double speed, double frozen, List<Claim> since) {
    for (int i = 0; i < since.size(); i++) {
      Claim first = since.get(i);
      Halt halt =
          new Halt(
              first.position(),
              speed,
              first.speed().orElseThrow(),
              believed.elapsed(first) + frozen,
              first.received());
      if (isImpossible(halt, believed, first)
          && since.subList(i, since.size()).stream().allMatch(later -> keepsTo(halt, later))) {
        return Optional.of(halt);
      }
    }
    return Optional.empty();
  }

  /** Seconds for which the last claims only repeated one fix, while the vehicle may have braked. */
  private static double frozenFor(List<Claim> claims) {
    int last = claims.size() - 1;
    int first = last;
    while (first > 0 && claims.get(first - 1).position().equals(claims.get(last).position())) {
      first--;
    }
    return first == last ? 0 : Math.max(0, claims.get(last).time() - claims.get(first).time());
  }

  private boolean isImpossible(Halt halt, Filter believed, Claim first) {
    double lost = halt.before() - halt.after();
    if (lost > maxBraking * halt.within() + SPEED_ERROR) {
      return true;
    } else if (halt.after() >= Claim.STANDSTILL
        || lost <= SPEED_ERROR
        || halt.within() > settings.maxGap()) {
      return false;
    }
    // There was time to stop. But it stands short of its braking distance, or ran on unbraked.
    double way = believed.position().distanceTo(halt.spot());
    double slack = settings.threshold() + first.confidence();
    return way < brakingDistance(halt.before()) - slack
        || way > longestStop(believed.velocity().length(), halt.within()) + slack;
  }

  /** The way of a vehicle that pulls on, and brakes at the last moment to stand in time. */
  private double longestStop(double speed, double seconds) {
    double pulling = Math.max(0, (maxBraking * seconds - speed) / (maxBraking + PULLING));
    double top = speed + PULLING * pulling;
    return (speed + top) / 2 * pulling + brakingDistance(top);
  }

  private double brakingDistance(double speed) {
    return speed * speed / (2 * maxBraking);
  }

  /**
   * The story ends when half the lost speed is back, as after a glitch. Like any suspicion it also
   * fades, but not while the sender stays on the spot.
   */
  private boolean keepsTo(Halt halt, Claim claim) {
    return settings.maxSuspicion() > 0
        && claim.speed().orElse(0) < (halt.before() + halt.after()) / 2
        && (claim.received() - halt.received() < settings.maxSuspicion()
            || halt.spot().distanceTo(claim.position()) <= suspicion.limit(claim));
  }

  Reason against(Halt halt) {
    return Reason.of(
        Suspicion.SUSPECT,
        "keeps to a fall from %.1f to %.1f m/s within %.2f s, whose time or way does not fit braking at up to %.1f m/s² (kalman.maxBraking)",
        halt.before(),
        halt.after(),
        halt.within(),
        maxBraking);
  }
}
