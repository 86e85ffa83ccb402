package org.wayguard.etsicodecs.network;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.Route;
import org.wayguard.api.network.Transport;

/** The common header of GeoNetworking (ETSI EN 302 636-4-1, 9.7), and BTP (EN 302 636-5-1). */
public final class Packets {
  static final String LAYER = "geonetworking";

  private static final int BTP_A = 1;
  private static final int BTP_B = 2;
  private static final int BTP_OCTETS = 4;
  private static final int MOBILE = 0x80;

  private Packets() {}

  /** Reads from the common header to the end of the payload, and ignores what follows. */
  public static Packet read(Bytes body) throws MalformedException {
    OctetReader in = new OctetReader(LAYER, body);
    int next = in.u8("commonHeader.nextHeader") >> 4;
    int headerType = in.u8("commonHeader.headerType");
    int trafficClass = in.u8("commonHeader.trafficClass");
    boolean mobile = (in.u8("commonHeader.flags") & MOBILE) != 0;
    int length = in.u16("commonHeader.payloadLength");
    int maxHops = in.u8("commonHeader.maximumHopLimit");
    in.skip("commonHeader.reserved", 1);
    ExtendedHeader extended = ExtendedHeader.read(in, headerType);
    OctetReader payload = new OctetReader("btp", in.take("payload", length));

    // A beacon has no payload, whatever its next header says.
    boolean bare = length == 0 && extended.route() instanceof Route.Beacon;
    Optional<Transport> transport = Optional.empty();
    if ((next == BTP_A || next == BTP_B) && !bare) {
      int port = payload.u16("destinationPort");
      int info = payload.u16(next == BTP_A ? "sourcePort" : "destinationPortInfo");
      transport = Optional.of(new Transport(next == BTP_A, port, info));
    }
    return new Packet(
        extended.route(),
        extended.source(),
        trafficClass,
        mobile,
        maxHops,
        transport,
        payload.rest());
  }

  /** The reverse of {@link #read}. */
  public static Bytes write(Packet packet) {
    ExtendedHeader extended = new ExtendedHeader(packet.route(), packet.source());
    Optional<Transport> transport = packet.transport();
    OctetWriter out = new OctetWriter();
    out.number(transport.map(btp -> btp.interactive() ? BTP_A : BTP_B).orElse(0) << 4, 1);
    out.number(extended.headerType(), 1);
    out.exact("the traffic class", packet.trafficClass(), 1);
    out.number(packet.mobile() ? MOBILE : 0, 1);
    out.exact(
        "the payload length",
        packet.payload().length() + (transport.isPresent() ? BTP_OCTETS : 0),
        2);
    out.exact("the maximum hop limit", packet.maxHops(), 1);
    out.number(0, 1);
    extended.write(out);
    if (transport.isPresent()) {
      out.exact("the port", transport.get().port(), 2);
      out.exact("the port info", transport.get().info(), 2);
    }
    return out.followedBy(packet.payload());
  }
}
