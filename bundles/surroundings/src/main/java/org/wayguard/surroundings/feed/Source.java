package org.wayguard.surroundings.feed;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.surroundings.sensor.Payload;

/** Frames of bytes. One thread at a time polls it, and nothing waits for a frame to come. */
public interface Source extends AutoCloseable {
  /**
   * A frame.
   *
   * @param arrived when it came
   * @param skipped the frames before it that were passed over, since it is newer
   */
  record Frame(String name, Payload payload, Instant arrived, int skipped) {}

  /** The newest frame that has come since the last call. */
  Optional<Frame> poll() throws BadInputException, IOException;

  /** What to tell a user who wonders why no frame comes. */
  String silence();

  /** Where a successor goes on. Any thread may ask. */
  default Optional<String> bookmark() {
    return Optional.empty();
  }

  @Override
  default void close() {}
}
