package org.wayguard.simulator;

import java.util.SplittableRandom;

/** A stream of seeded draws. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A stream of its own, whose draws leave this one's unchanged. */
  Dice fork() {
    return new Dice(bits());
  }

  long bits() {
    return random.nextLong();
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** 1 or −1. */
  int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** From a normal distribution round zero. */
  double error(double standardDeviation) {
    return standardDeviation * random.nextGaussian();
  }
}
