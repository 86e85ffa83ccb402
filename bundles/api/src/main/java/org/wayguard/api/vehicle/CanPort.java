package org.wayguard.api.vehicle;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An open CAN bus. One thread may read while others write or close. A port does not repair itself:
 * after an exception, close it and open another.
 */
@ProviderType
public interface CanPort extends AutoCloseable {
  /**
   * The next data frame, stamped as it was read, or none once {@code timeout} has passed.
   *
   * @throws IOException if the bus has failed, the log has ended, or the port is closed
   */
  Optional<CanFrame> read(Duration timeout) throws IOException;

  /**
   * Hands a frame to the kernel, whatever its time says. That does not show that anyone received
   * it.
   *
   * @throws IOException if it was not taken, as when the bus is down or its queue is full
   * @throws IllegalArgumentException if no bus can carry its id or its length
   */
  void write(CanFrame frame) throws IOException;

  @Override
  void close();
}
