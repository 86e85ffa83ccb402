package org.wayguard.etsicodecs;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.network.Packet;
import org.wayguard.etsicodecs.network.LinkLayers;
import org.wayguard.etsicodecs.network.Packets;

/** The link layers, GeoNetworking versions 0 and 1, and BTP. It holds no state. */
@Component(service = NetworkCodec.class)
public final class GeoNetworkingCodec implements NetworkCodec {
  @Override
  public Optional<Hop> readFrame(Frame frame) throws MalformedException {
    return LinkLayers.read(frame.linkType(), frame.bytes());
  }

  @Override
  public Packet readPacket(Bytes body) throws MalformedException {
    return Packets.read(body);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a field does not fit, or the route needs a missing source
   */
  @Override
  public Bytes writePacket(Packet packet) {
    return Packets.write(packet);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the version is unknown or the hop limit does not fit
   */
  @Override
  public Bytes writeFrame(Hop hop) {
    return LinkLayers.writeEthernet(hop);
  }
}
