package org.wayguard.api.message;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.geo.Motion;

/** An ITS message of which only the PDU header is read, such as a MAPEM or a CPM. */
public record OtherMessage(long station, int protocolVersion, int messageId) implements Message {
  @Override
  public Motion motion() {
    return Motion.UNKNOWN;
  }

  @Override
  public Optional<Instant> time() {
    return Optional.empty();
  }
}
