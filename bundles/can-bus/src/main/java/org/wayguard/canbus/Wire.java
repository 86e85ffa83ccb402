package org.wayguard.canbus;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.wayguard.api.vehicle.CanFrame;

/**
 * A way to a bus, as {@link Address} opens it. One thread may receive while others send or close.
 */
interface Wire extends AutoCloseable {
  /** Waits for at most {@code timeout}, which is from 1 to 100 ms, and may give up sooner. */
  Optional<Traffic> receive(Duration timeout) throws IOException;

  void send(CanFrame frame) throws IOException;

  /** How often something was lost or could not be read: a frame, a datagram or a line. */
  long lost();

  /** The name of its bus, with the port that it has really got. */
  String name();

  @Override
  void close();
}
