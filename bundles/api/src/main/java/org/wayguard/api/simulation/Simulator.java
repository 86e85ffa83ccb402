package org.wayguard.api.simulation;

import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/** Plays seeded scenarios. */
@ProviderType
public interface Simulator {
  /** Each scenario's name, with a line on what happens in it. */
  SortedMap<String, String> scenarios();

  /**
   * Plays a scenario.
   *
   * @throws BadInputException if there is none of that name
   */
  Drive play(String scenario, Conditions conditions) throws BadInputException;
}
