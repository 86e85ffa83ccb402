package org.wayguard.surroundings.feed;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.surroundings.sensor.Sight;

/** What a sensor sees, look by look. One thread at a time polls it. */
public interface Feed extends AutoCloseable {
  /**
   * One look.
   *
   * @param sifted whether the supervised vehicles are left out of it already
   * @param skipped the frames before it that were passed over, since it is newer
   */
  record Look(Instant time, Sight sight, boolean sifted, int skipped) {}

  /** The newest look since the last call. It waits for none. */
  Optional<Look> poll() throws BadInputException, IOException;

  /** What to tell a user who wonders why nothing comes. */
  String silence();

  /** Where a successor goes on. Any thread may ask. */
  default Optional<String> bookmark() {
    return Optional.empty();
  }

  @Override
  void close();
}
