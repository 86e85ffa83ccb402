package org.wayguard.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Area;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.network.Transport;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;

/** Wraps the messages of one pseudonym into signed frames. */
final class Modem {
  /** TS 103 097: a CAM carries the certificate once a second, and its digest otherwise. */
  private static final Duration CERTIFICATE_INTERVAL = Duration.ofSeconds(1);

  private static final int DENM_HOPS = 2;

  private final Layers layers;
  private final Ticket ticket;
  private final MacAddress mac;
  private final GeoAddress address;
  private Instant certificateDue = Instant.MIN;
  private int sequence;

  Modem(Layers layers, Ticket ticket, Pseudonym sender) {
    this.layers = layers;
    this.ticket = ticket;
    // Locally administered, and changed with the pseudonym.
    mac = new MacAddress(0x0200_0000_0000L | sender.station());
    address = GeoAddress.of(sender.vehicle().body().type().code(), mac);
  }

  /** The Ethernet frame. Call it for every message in order, whether or not that is heard. */
  Bytes send(Message message, Motion motion) {
    Instant time = message.time().orElseThrow();
    MessageCodec.Encoded encoded = layers.messages().encode(message);
    Route route = new Route.SingleHop(0);
    Optional<Position> event = Optional.empty();
    boolean withCertificate = true;
    if (message instanceof Denm denm) {
      event = denm.motion().position();
      Area area = Area.circle(event.orElseThrow(), denm.relevanceDistance().orElseThrow());
      route = new Route.GeoBroadcast(sequence++, area);
    } else if (time.isBefore(certificateDue)) {
      withCertificate = false;
    } else {
      certificateDue = time.plus(CERTIFICATE_INTERVAL);
    }
    int hops = event.isPresent() ? DENM_HOPS : 1;
    int trafficClass = event.isPresent() ? 0 : 2;
    Packet packet =
        new Packet(
            route,
            Optional.of(PositionVector.of(address, time, motion)),
            trafficClass,
            true,
            hops,
            Optional.of(Transport.btpB(encoded.port())),
            encoded.uper());
    SigningRequest request =
        new SigningRequest(
            layers.network().writePacket(packet),
            encoded.permission().itsAid(),
            time,
            event,
            withCertificate,
            List.of());
    Bytes secured = layers.security().sign(ticket, request);
    BasicHeader header = new BasicHeader(1, true, 1, hops);
    return layers
        .network()
        .writeFrame(new Hop(Optional.of(mac), Optional.empty(), header, secured));
  }
}
