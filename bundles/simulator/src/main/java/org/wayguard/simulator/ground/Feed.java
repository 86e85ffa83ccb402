package org.wayguard.simulator.ground;

import java.time.Instant;
import java.util.function.Function;
import org.wayguard.simulator.Pose;

/**
 * Something that looks at the world at a fixed rate, and tells what it saw a little later.
 *
 * @param period seconds between looks
 * @param latency seconds from a look until it is told
 * @param look returns what does the telling
 */
record Feed(double period, double latency, Function<Moment, Runnable> look) {
  /**
   * The truth at one time.
   *
   * @param second of the layout
   */
  record Moment(Instant time, double second, Pose car) {}
}
