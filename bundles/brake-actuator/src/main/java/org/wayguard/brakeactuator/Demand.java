package org.wayguard.brakeactuator;

import org.wayguard.api.ground.DrivingMode;

/**
 * What the outputs are to do.
 *
 * @param level 0 to 100
 */
record Demand(Latch.State state, int level, DrivingMode mode, Latch.Light light) {
  /** A full stop that nothing has decided: the deciding loop is dead, or about to end. */
  static Demand emergency(DrivingMode mode) {
    return new Demand(Latch.State.BRAKED, 100, mode, Latch.Light.RED);
  }

  boolean stop() {
    return state != Latch.State.RELEASED;
  }

  boolean holdsFallbackOff() {
    return state != Latch.State.BRAKED;
  }
}
