package org.wayguard.api.vehicle;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/**
 * Opens CAN buses while a station runs. Any thread may call it.
 *
 * <p>An address is a SocketCAN interface such as {@code can0}, {@code udp:HOST:PORT} to listen for
 * cannelloni, {@code udp:HOST:PORT/PEER:PORT} to send to it too, or {@code file:PATH} to play a
 * candump log.
 */
@ProviderType
public interface CanBus {
  /**
   * Opens a port of the caller's own. It may wait for a name server or a disk, so the deciding
   * thread must not call it.
   *
   * @throws BadInputException if the address is malformed
   * @throws IOException with the remedy, if the bus cannot be had just now
   */
  CanPort open(String address) throws BadInputException, IOException;
}
