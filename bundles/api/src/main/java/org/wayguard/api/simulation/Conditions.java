package org.wayguard.api.simulation;

/**
 * How a scenario is played. The same conditions give the same drive.
 *
 * @param seed draws speeds, gaps, timing, place, noise and losses
 * @param loss the share of messages that the receiver misses, from 0 to 1
 * @param noise scales the errors of GNSS and the other sensors; 1 is a good automotive receiver
 * @param signed true for signed frames; false for the same CAMs as trace rows, which is far quicker
 */
public record Conditions(long seed, double loss, double noise, boolean signed) {
  /** Signed frames with the usual noise and no loss. */
  public static Conditions of(long seed) {
    return new Conditions(seed, 0, 1, true);
  }

  public Conditions withLoss(double value) {
    return new Conditions(seed, value, noise, signed);
  }

  public Conditions withNoise(double value) {
    return new Conditions(seed, loss, value, signed);
  }

  public Conditions asRows() {
    return new Conditions(seed, loss, noise, false);
  }
}
