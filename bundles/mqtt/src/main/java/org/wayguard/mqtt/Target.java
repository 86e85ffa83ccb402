package org.wayguard.mqtt;

import java.util.Optional;
import org.wayguard.api.data.BadInputException;

/**
 * All that a connection is made from. A change of any part makes new connections.
 *
 * @param embedded stands in where the access names no broker
 */
record Target(
    Access access, EmbeddedBroker embedded, String clientId, int keepAlive, int maxIncoming) {
  /** Starts the embedded broker if it is needed, which takes a moment. */
  BrokerUrl url() throws BadInputException {
    Optional<BrokerUrl> named = access.url();
    return named.isPresent() ? named.get() : embedded.start();
  }
}
