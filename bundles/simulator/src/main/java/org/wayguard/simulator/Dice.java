package org.wayguard.simulator;

import java.util.SplittableRandom;

/** A stream of seeded draws. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** The draws for a seed, which are unrelated to those of other scenarios and other seeds. */
  public static Dice of(long seed, String scenario) {
    return new Dice(new Dice(seed).bits() + scenario.hashCode());
  }

  /** A stream of its own, whose draws leave this one's unchanged. */
  public Dice fork() {
    return new Dice(bits());
  }

  public long bits() {
    return random.nextLong();
  }

  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** 1 or −1. */
  public int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** From a normal distribution round zero. */
  public double error(double standardDeviation) {
    return standardDeviation * random.nextGaussian();
  }
}
