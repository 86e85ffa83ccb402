package org.wayguard.simulator.vibration;

import java.util.SplittableRandom;

/**
 * A random road as the four tyres feel it. Its slope is white noise, as ISO 8608 has it. The two
 * tracks are partly alike, and the rear wheels meet what the front wheels met.
 */
final class Profile {
  /** ISO 8608's class C at 0.1 cycles a metre, in m³. */
  private static final double CLASS_C = 256e-6;

  /** Hills longer than 2π times this many metres are left out. */
  private static final double LONGEST = 10;

  /** The tyre's patch smooths over about this many metres. */
  private static final double PATCH = 0.04;

  /** The correlation of the two tracks. */
  private static final double ALIKE = 0.6;

  private final SplittableRandom random;
  private final double advance;
  private final double rise;
  private final double[] heights = new double[2];
  private final double[][] felt;
  private int front;

  /**
   * A road.
   *
   * @param advance metres in each step
   * @param roughness the height of its bumps over that of class C
   */
  Profile(SplittableRandom random, double advance, double roughness) {
    this.random = random;
    this.advance = advance;
    rise = roughness * Math.PI * 0.1 * Math.sqrt(2 * CLASS_C * advance);
    felt = new double[2][1 + (int) Math.round((Corner.FL.ahead - Corner.RL.ahead) / advance)];
  }

  void step() {
    double left = random.nextGaussian();
    double right = ALIKE * left + Math.sqrt(1 - ALIKE * ALIKE) * random.nextGaussian();
    int before = front;
    front = (front + 1) % felt[0].length;
    for (int track = 0; track < 2; track++) {
      heights[track] += rise * (track == 0 ? left : right) - heights[track] * advance / LONGEST;
      felt[track][front] =
          felt[track][before] + (heights[track] - felt[track][before]) * advance / PATCH;
    }
  }

  /** In metres. */
  double height(Corner corner) {
    return felt[corner.left > 0 ? 0 : 1][corner.ahead > 0 ? front : (front + 1) % felt[0].length];
  }
}
