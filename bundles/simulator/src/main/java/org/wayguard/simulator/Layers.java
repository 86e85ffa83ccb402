package org.wayguard.simulator;

import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.station.Parts;

/** The layers that turn a message into a signed frame. */
record Layers(NetworkCodec network, MessageCodec messages, SecurityDaemon security) {
  /** Those that decide now. */
  static Layers of(Parts parts) {
    return new Layers(
        parts.require(NetworkCodec.class),
        parts.require(MessageCodec.class),
        parts.require(SecurityDaemon.class));
  }
}
