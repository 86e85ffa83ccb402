package org.wayguard.faultmonitor.live;

import java.io.IOException;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;

/** A live source, which fills the {@link Samples} and restarts them where some are lost. */
interface Feed {
  /** Seconds from one {@link #poll} to the next. */
  double period();

  /**
   * Takes in what has arrived, without waiting.
   *
   * @return whether there were samples
   */
  boolean poll() throws BadInputException, IOException;

  /** What a successor needs to go on without a seam; absent if it cannot. */
  Optional<Fields> bookmark();

  default void close() {}
}
