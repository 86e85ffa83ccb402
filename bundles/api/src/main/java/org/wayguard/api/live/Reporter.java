package org.wayguard.api.live;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;

/** Register this as a service to take part in the {@code ready} line and in {@code status}. */
@ConsumerType
public interface Reporter {
  /** The key of its object in the status, such as {@code mqtt}. */
  String name();

  /** Values as in {@link Fields}. It is called on a command's thread. */
  Map<String, Object> status();

  /**
   * Waits, for a bounded time, until the first start has succeeded or failed.
   *
   * @return words for the ready line, such as {@code udp=127.0.0.1:8947}
   * @throws BadInputException with the remedy, if the station should not run like this
   */
  default List<String> awaitReady() throws BadInputException {
    return List.of();
  }
}
