package org.wayguard.api.station;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.Message;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.Transport;

/**
 * The layers of a frame, as far as they could be read. A trace row has the message alone.
 *
 * @param requestedCertificates the {@code HashedId3} of each certificate that the sender asks for
 * @param fault what stopped the reading
 */
public record Reception(
    Optional<Hop> hop,
    Optional<Packet> packet,
    Optional<Message> message,
    List<Integer> requestedCertificates,
    Optional<Malformation> fault) {

  public Reception {
    requestedCertificates = List.copyOf(requestedCertificates);
  }

  public MessageType type() {
    if (fault.isPresent()) {
      return MessageType.MALFORMED;
    } else if (message.orElse(null) instanceof Cam) {
      return MessageType.CAM;
    } else if (message.orElse(null) instanceof Denm) {
      return MessageType.DENM;
    } else if (message.orElse(null) instanceof Iclcm) {
      return MessageType.ICLCM;
    }
    return hop.isPresent() || message.isPresent() ? MessageType.OTHER : MessageType.SKIPPED;
  }

  /** The BTP destination port. */
  public Optional<Integer> port() {
    return packet.flatMap(Packet::transport).map(Transport::port);
  }
}
