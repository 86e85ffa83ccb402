package org.wayguard.trustsystem;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;

/**
 * How much the leader's speed goes up and down. Speeding up or slowing down alone is none of it.
 */
final class Fluctuation {
  /** Seconds that are looked back on, and that are needed. */
  private static final int WINDOW = 20;

  private static final int LEAST = 5;

  /**
   * The m/s² of change there and back that ordinary following needs, and that is felt as jerking.
   */
  private static final double CALM = 0.25;

  private static final double WILD = 1.5;

  /** The mean speed in each second, which leaves out the sensors' noise. */
  private final Deque<Double> speeds = new ArrayDeque<>();

  private double since = Scale.NEVER;
  private double sum;
  private int count;

  void record(double now, double speed) {
    // Just under a second, so that rounding does not halve a rate of 1 Hz.
    if (now - since >= 0.999) {
      if (count > 0) {
        speeds.addLast(sum / count);
      }
      if (speeds.size() > WINDOW) {
        speeds.removeFirst();
      }
      since = now;
      sum = 0;
      count = 0;
    }
    sum += speed;
    count++;
  }

  OptionalDouble trust() {
    if (speeds.size() < LEAST) {
      return OptionalDouble.empty();
    }
    double before = speeds.getFirst();
    double changes = -Math.abs(speeds.getLast() - before);
    for (double speed : speeds) {
      changes += Math.abs(speed - before);
      before = speed;
    }
    return OptionalDouble.of(Scale.between(changes / WINDOW, CALM, WILD));
  }

  void transfer(Tape tape) {
    tape.pass(speeds);
    since = tape.pass(since);
    sum = tape.pass(sum);
    count = tape.pass(count);
  }
}
