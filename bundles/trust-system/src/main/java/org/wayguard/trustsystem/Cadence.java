package org.wayguard.trustsystem;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.CamCadence;

/**
 * Counts the CAMs of one sender that did not arrive. CAMs have no sequence number, so a gap is held
 * against the generation rules of EN 302 637-2, clause 6.1.3, and against the sender's own habit.
 */
final class Cadence {
  /** Seconds between two checks of the rules, and between two CAMs at most. */
  private static final double MIN_INTERVAL = CamCadence.MIN_INTERVAL;

  private static final double MAX_INTERVAL = 1;

  /** The changes that call for a CAM: metres, m/s and degrees. */
  private static final double MOVE = 4;

  private static final double SPEED_CHANGE = 0.5;
  private static final double TURN = 4;

  /** The share of a threshold below which no rounding or noise can have crossed it. */
  private static final double CLEARLY = 0.85;

  /** The rules repeat an interval three times without cause. So many in a row show a fixed rate. */
  private static final int FIXED_RUN = 5;

  /** Seconds for which that finding holds, since loss hides such runs. */
  private static final double FIXED_MEMORY = 60;

  /**
   * The habit is the interval that a fifth of the last twenty undercut: loss lengthens the others.
   */
  private static final int SAMPLES = 20;

  private static final int QUANTILE = 5;

  /** The share of an interval by which a CAM may be late. */
  private static final double LATENESS = 0.65;

  /** Seconds over which messages are counted. */
  private static final double MEMORY = 5;

  /** The latest intervals, in a ring, and how many there have been. */
  private final double[] intervals = new double[SAMPLES];

  private long gaps;
  private double last = Scale.NEVER;
  private Motion motion = Motion.UNKNOWN;
  private int unprompted;
  private double fixedRateSeen = Scale.NEVER;
  private double habit = MAX_INTERVAL;
  private double heard;
  private double lost;

  void hear(double time, Motion next) {
    double gap = time - last;
    if (gap <= Vehicle.LIFETIME) {
      intervals[(int) (gaps++ % SAMPLES)] = gap;
      double[] sorted = Arrays.copyOf(intervals, (int) Math.min(gaps, SAMPLES));
      Arrays.sort(sorted);
      habit = sorted[sorted.length / QUANTILE];
      unprompted = prompted(gap, next) ? 0 : Math.min(FIXED_RUN, unprompted + 1);
      fixedRateSeen = unprompted == FIXED_RUN ? time : fixedRateSeen;
      double kept = Math.exp(-gap / MEMORY);
      lost = lost * kept + missed(gap, Math.min(motion.speed().orElse(0), next.speed().orElse(0)));
      heard = heard * kept + 1;
    } else {
      lost = 0;
      heard = 0;
    }
    last = time;
    motion = next;
  }

  private boolean prompted(double gap, Motion next) {
    double moved =
        motion.position().flatMap(from -> next.position().map(from::distanceTo)).orElse(0.0);
    return gap >= CLEARLY * MAX_INTERVAL
        || moved >= CLEARLY * MOVE
        || Math.abs(next.speed().orElse(0) - motion.speed().orElse(0)) >= CLEARLY * SPEED_CHANGE
        || Math.abs(Angles.signed(next.heading().orElse(0) - motion.heading().orElse(0)))
            >= CLEARLY * TURN;
  }

  /** The CAMs that a silence should have held, each discounted by its age. */
  private double missed(double gap, double speed) {
    // 3 % off the speed, since the sender measures the 4 m by its positions.
    double byRules =
        Math.min(
            MAX_INTERVAL, MIN_INTERVAL * (Math.floor(MOVE / (0.97 * speed) / MIN_INTERVAL) + 1));
    double expected =
        Math.max(habit, last - fixedRateSeen <= FIXED_MEMORY ? MIN_INTERVAL / 2 : byRules);
    double count = Math.floor(gap / expected - LATENESS);
    return count > 0 ? count * Scale.step(gap, MEMORY) * MEMORY / gap : 0;
  }

  /** The share of recent CAMs that is missing, with those that are overdue now. */
  OptionalDouble loss(double now) {
    if (heard == 0) {
      return OptionalDouble.empty();
    }
    double silence = Math.max(0, now - last);
    double kept = Math.exp(-silence / MEMORY);
    double missing = lost * kept + missed(silence, motion.speed().orElse(0));
    return OptionalDouble.of(missing / (missing + heard * kept));
  }

  void transfer(Tape tape) {
    tape.pass(intervals);
    gaps = tape.pass(gaps);
    last = tape.pass(last);
    motion = tape.pass(motion);
    unprompted = tape.pass(unprompted);
    fixedRateSeen = tape.pass(fixedRateSeen);
    habit = tape.pass(habit);
    heard = tape.pass(heard);
    lost = tape.pass(lost);
  }
}
