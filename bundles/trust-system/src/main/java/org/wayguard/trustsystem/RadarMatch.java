package org.wayguard.trustsystem;

import java.util.OptionalDouble;
import org.wayguard.api.message.StationType;

/**
 * How well a vehicle's reports have agreed with our radar. It is held while there is nothing to
 * compare.
 */
final class RadarMatch {
  /** Seconds in which it falls, and in which it rises. */
  private static final double FALL = 1;

  private static final double RISE = 2;

  /** Where a vehicle starts that has just taken a confirmed leader's place. */
  private static final double UNPROVEN = 0.2;

  /** Comparisons from which a length that is not stated is learnt. */
  private static final int LESSONS = 20;

  private OptionalDouble score = OptionalDouble.empty();
  private double time = Scale.NEVER;
  private double lengthSum;
  private int lessons;

  /** {@code newcomer} says that it has only just become the leader. */
  void record(double now, Comparison comparison, boolean newcomer) {
    double sample = comparison.score();
    double before = score.orElse(newcomer ? Math.min(UNPROVEN, sample) : sample);
    double seconds = score.isEmpty() ? 0 : Scale.clamp(now - time, 0, FALL);
    score =
        OptionalDouble.of(
            before + Scale.step(seconds, sample < before ? FALL : RISE) * (sample - before));
    time = now;
  }

  /**
   * Takes the first lengths that the radar implies, within what is likely of the type: a later
   * drift is no length.
   */
  void learn(double impliedLength, StationType type) {
    if (lessons < LESSONS) {
      Lengths likely = Lengths.of(type);
      lengthSum += Scale.clamp(impliedLength, likely.least(), likely.most());
      lessons++;
    }
  }

  /** In metres. */
  double length(StationType type) {
    return lessons == 0 ? Lengths.of(type).usual() : lengthSum / lessons;
  }

  OptionalDouble trust() {
    return score;
  }

  boolean confirms() {
    return score.orElse(0) >= 0.5;
  }

  boolean objects() {
    return score.isPresent() && !confirms();
  }

  void transfer(Tape tape) {
    score = tape.pass(score);
    time = tape.pass(time);
    lengthSum = tape.pass(lengthSum);
    lessons = tape.pass(lessons);
  }

  /** In metres. */
  record Lengths(double least, double usual, double most) {
    static final Lengths CAR = new Lengths(2.5, 4.5, 6);

    static Lengths of(StationType type) {
      return switch (type) {
        case CYCLIST, MOPED, MOTORCYCLE, LIGHT_VRU_VEHICLE -> new Lengths(1, 2, 3);
        case LIGHT_TRUCK, SPECIAL_VEHICLE, AGRICULTURAL -> new Lengths(4, 6, 10);
        case BUS, HEAVY_TRUCK, TRAILER, TRAM -> new Lengths(6, 12, 25);
        default -> CAR;
      };
    }
  }
}
