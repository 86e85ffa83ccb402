package org.wayguard.api.network;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** Reads and writes the layers below the facilities. Any thread may call it. */
@ConsumerType
public interface NetworkCodec {
  int ETHER_TYPE = 0x8947;

  /** Reads the link layer and the basic header; nothing if the frame is not GeoNetworking. */
  Optional<Hop> readFrame(Frame frame) throws MalformedException;

  /** Reads the body of an unsecured hop, or the payload of a secured one. Padding is left out. */
  Packet readPacket(Bytes body) throws MalformedException;

  /** The reverse of {@link #readPacket}. */
  Bytes writePacket(Packet packet);

  /** An Ethernet frame; an absent receiver means broadcast, an absent sender all zeros. */
  Bytes writeFrame(Hop hop);
}
