package org.wayguard.faultmonitor.recording;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Position;

/** A file's samples, one instant after another. */
public interface Recording {
  /**
   * Reads the next value of each input and output, with NaN for one that is missing.
   *
   * @return false at the end
   */
  boolean next(double[] sample) throws BadInputException;

  /** When the latest sample was taken, if the file says. */
  default Optional<Instant> time() {
    return Optional.empty();
  }

  /** Whether the latest sample comes too long after that time to be the next. */
  default boolean lateAfter(Instant earlier) {
    return false;
  }

  /** Whether the file's times show a break before the latest sample. */
  default boolean afterGap() {
    return false;
  }

  /** The latest position that the file has given. */
  default Optional<Position> position() {
    return Optional.empty();
  }
}
