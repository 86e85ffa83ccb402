package org.wayguard.etsicodecs.network;

import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.NetworkCodec;

/** Finds the GeoNetworking packet in a frame. Every reader gives nothing for other traffic. */
public final class LinkLayers {
  static final String LAYER = "link";

  /** IEEE 802.1Q, IEEE 802.1ad, and the outer tag that was used before it. */
  private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88a8, 0x9100);

  /** Up to here an Ethernet frame's type is a length, and LLC follows. */
  private static final int MAX_802_3_LENGTH = 1500;

  /** The two SNAP access points and "unnumbered information". */
  private static final long LLC_SNAP = 0xaaaa03;

  /** The organisation code of IEEE 802.1H; that of RFC 1042 is zero. */
  private static final long BRIDGE_TUNNEL = 0xf8;

  private LinkLayers() {}

  /** Reads a frame of a pcap link type through to the end of its basic header. */
  public static Optional<Hop> read(int linkType, Bytes frame) throws MalformedException {
    return switch (linkType) {
      case Frame.ETHERNET -> readEthernet(new OctetReader(LAYER, frame));
      case Frame.IEEE_802_11 -> Wlan.read(frame, /* padded= */ false);
      case Frame.RADIOTAP -> Radiotap.read(frame);
      case Frame.LINUX_COOKED -> LinuxCooked.readVersion1(new OctetReader(LAYER, frame));
      case Frame.LINUX_COOKED_2 -> LinuxCooked.readVersion2(new OctetReader(LAYER, frame));
      default -> Optional.empty();
    };
  }

  /** An Ethernet frame, without padding or a check sequence. */
  public static Bytes writeEthernet(Hop hop) {
    OctetWriter out = new OctetWriter();
    out.number(hop.receiver().orElse(MacAddress.BROADCAST).bits(), 6);
    out.number(hop.sender().map(MacAddress::bits).orElse(0L), 6);
    out.number(NetworkCodec.ETHER_TYPE, 2);
    BasicHeaders.write(out, hop.header());
    return out.followedBy(hop.body());
  }

  private static Optional<Hop> readEthernet(OctetReader in) throws MalformedException {
    Optional<MacAddress> receiver = in.mac("ethernet.destination");
    Optional<MacAddress> sender = in.mac("ethernet.source");
    int type = untag(in, in.u16("ethernet.type"));
    return type <= MAX_802_3_LENGTH
        ? readLlc(in, sender, receiver)
        : readPayload(in, type, sender, receiver);
  }

  /** Reads on from where an LLC header should be. */
  static Optional<Hop> readLlc(
      OctetReader in, Optional<MacAddress> sender, Optional<MacAddress> receiver)
      throws MalformedException {
    if (in.number("llc", 3) != LLC_SNAP) {
      return Optional.empty();
    }
    long organisation = in.number("snap.organisation", 3);
    return organisation == 0 || organisation == BRIDGE_TUNNEL
        ? readPayload(in, in.u16("snap.type"), sender, receiver)
        : Optional.empty();
  }

  /** Reads on from after an EtherType. */
  static Optional<Hop> readPayload(
      OctetReader in, int type, Optional<MacAddress> sender, Optional<MacAddress> receiver)
      throws MalformedException {
    if (untag(in, type) != NetworkCodec.ETHER_TYPE) {
      return Optional.empty();
    }
    OctetReader packet = new OctetReader(Packets.LAYER, in.rest());
    BasicHeader header = BasicHeaders.read(packet);
    return Optional.of(new Hop(sender, receiver, header, packet.rest()));
  }

  /** Steps over any VLAN tags, and gives the type behind them. */
  private static int untag(OctetReader in, int outerType) throws MalformedException {
    int type = outerType;
    while (VLAN_TAGS.contains(type)) {
      in.skip("vlan.id", 2);
      type = in.u16("vlan.type");
    }
    return type;
  }
}
