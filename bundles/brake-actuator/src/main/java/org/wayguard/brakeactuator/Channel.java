package org.wayguard.brakeactuator;

import java.util.List;
import java.util.Set;

/** A part of the wiring that works on duties of its own, and is asked how it fares. */
interface Channel extends AutoCloseable {
  /** Adds what has failed since it was last asked. It waits for no device. */
  void addFaults(long now, Set<Cause> faults);

  /** What is wrong, in words. */
  List<String> complaints();

  /** Frees its devices, once its duties have ended. */
  @Override
  void close();
}
