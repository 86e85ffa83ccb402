package org.wayguard.simulator.demo;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.station.Judgement;

/** One scene of the story, and what is expected of the bundles in it. It is played once. */
interface Chapter {
  /** Its stable code in the rows. */
  String name();

  /** What the simulator does in it. */
  String scene();

  /** Whether it is time to begin. */
  boolean due(Journey journey);

  default void begin(Journey journey) {}

  /** Is shown each judgement from its beginning to its result. */
  default void judged(Judgement judgement) {}

  /** Whether it calls for the stop that has just begun. */
  default boolean explains(List<String> causes) {
    return false;
  }

  /** Is called at each step, until it has a result. */
  Optional<Result> watch(Journey journey);
}
