package org.wayguard.trustsystem;

import java.util.List;
import java.util.OptionalDouble;

/** Whether a vehicle keeps clear of a misbehaving one ahead of it. */
final class Reaction {
  /** Seconds of time gap that are prudent, and that leave no time to react. */
  private static final double PRUDENT = 1.5;

  private static final double TAILGATING = 0.5;

  /** Seconds of time gap within which there is anything to react to. */
  private static final double NEAR = 3;

  /** m/s by which one that is dropping back is slower. */
  private static final double DROPPING_BACK = 0.5;

  /** Seconds that a driver gets to respond, and for which the response is remembered. */
  private static final double RESPONSE = 3;

  private static final double MEMORY = 30;

  /** How many of the nearest misbehaving vehicles are looked at, which bounds the work. */
  private static final int MAX_OFFENDERS = 8;

  private OptionalDouble score = OptionalDouble.empty();
  private double time = Scale.NEVER;

  /** Looks at each neighbour that drives close behind a misbehaving one. */
  static void watch(Scene scene, double laneWidth) {
    List<Neighbour> offenders =
        scene.neighbours().stream()
            .filter(one -> one.vehicle().credibility.misbehaves())
            .limit(MAX_OFFENDERS)
            .toList();
    for (Neighbour follower : scene.neighbours()) {
      OptionalDouble worst = OptionalDouble.empty();
      for (Neighbour offender : offenders) {
        if (!offender.vehicle().equals(follower.vehicle())) {
          worst = Scale.lower(worst, response(follower, offender, laneWidth));
        }
      }
      follower.vehicle().reaction.record(scene.time(), worst);
    }
  }

  private static OptionalDouble response(Neighbour follower, Neighbour offender, double laneWidth) {
    Offset offset =
        Offset.of(
            follower.pose(), follower.vehicle().trail, offender.pose(), offender.vehicle().trail);
    double timeGap = (offset.ahead() - offender.vehicle().length()) / follower.pose().speed();
    if (!offset.sameWay()
        || Math.abs(offset.left()) > laneWidth / 2
        || !(timeGap > 0 && timeGap <= NEAR)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        follower.pose().speed() <= offender.pose().speed() - DROPPING_BACK
            ? 1
            : Scale.between(timeGap, PRUDENT, TAILGATING));
  }

  private void record(double now, OptionalDouble response) {
    if (response.isPresent()) {
      double before = score.orElse(1);
      double seconds = score.isEmpty() ? 0 : Scale.clamp(now - time, 0, 1);
      score =
          OptionalDouble.of(
              before + Scale.step(seconds, RESPONSE) * (response.getAsDouble() - before));
      time = now;
    } else if (now - time > MEMORY) {
      score = OptionalDouble.empty();
    }
  }

  /** Absent unless it has lately had something to react to. */
  OptionalDouble trust() {
    return score;
  }

  void transfer(Tape tape) {
    score = tape.pass(score);
    time = tape.pass(time);
  }
}
