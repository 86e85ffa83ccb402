package org.wayguard.etsicodecs.network;

import java.util.Optional;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;

/** The headers that libpcap makes up on Linux, as for a capture on "any" interface. */
final class LinuxCooked {
  private static final int BROADCAST_PACKET = 1;
  private static final int LLC_PROTOCOL = 4;
  private static final int RADIOTAP_DEVICE = 803;
  private static final int MAC_OCTETS = 6;

  private LinuxCooked() {}

  static Optional<Hop> readVersion1(OctetReader in) throws MalformedException {
    int packetType = in.u16("sll.packetType");
    int device = in.u16("sll.deviceType");
    Optional<MacAddress> sender = address(in, in.u16("sll.addressLength"));
    return readPayload(in, in.u16("sll.protocol"), device, packetType, sender);
  }

  static Optional<Hop> readVersion2(OctetReader in) throws MalformedException {
    int protocol = in.u16("sll.protocol");
    in.skip("sll.interface", 6);
    int device = in.u16("sll.deviceType");
    int packetType = in.u8("sll.packetType");
    return readPayload(in, protocol, device, packetType, address(in, in.u8("sll.addressLength")));
  }

  private static Optional<MacAddress> address(OctetReader in, int length)
      throws MalformedException {
    long padded = in.number("sll.address", 8);
    return length == MAC_OCTETS ? Optional.of(new MacAddress(padded >>> 16)) : Optional.empty();
  }

  private static Optional<Hop> readPayload(
      OctetReader in, int protocol, int device, int packetType, Optional<MacAddress> sender)
      throws MalformedException {
    if (device == RADIOTAP_DEVICE) {
      return Radiotap.read(in.rest());
    }
    Optional<MacAddress> receiver =
        packetType == BROADCAST_PACKET ? Optional.of(MacAddress.BROADCAST) : Optional.empty();
    return protocol == LLC_PROTOCOL
        ? LinkLayers.readLlc(in, sender, receiver)
        : LinkLayers.readPayload(in, protocol, sender, receiver);
  }
}
