package org.wayguard.kalmanstage;

import java.nio.DoubleBuffer;
import org.wayguard.api.geo.Position;

/**
 * A loss of speed that no tyres allow.
 *
 * @param spot where the sender first claimed the lower speed
 * @param before its speed until then, in m/s
 * @param after the lower speed
 * @param within seconds between the two
 * @param received when the lower speed was first heard, in Unix seconds by our clock
 */
record Halt(Position spot, double before, double after, double within, double received) {
  static final int SIZE = 6;

  void write(DoubleBuffer out) {
    out.put(spot.latitude()).put(spot.longitude());
    out.put(before).put(after).put(within).put(received);
  }

  static Halt read(DoubleBuffer in) {
    return new Halt(new Position(in.get(), in.get()), in.get(), in.get(), in.get(), in.get());
  }
}
