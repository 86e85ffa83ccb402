package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.etsicodecs.Samples.HERE;
import static org.wayguard.etsicodecs.Samples.MAC;
import static org.wayguard.etsicodecs.Samples.NETWORK;
import static org.wayguard.etsicodecs.Samples.SOURCE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Area;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.network.Transport;

class GeoNetworkingTest {
  private static final PositionVector FAR =
      new PositionVector(
          GeoAddress.of(5, new MacAddress(9)),
          4_000_000_000L,
          Optional.of(new Position(1.5, -2.5)),
          false,
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** Each route, with what tshark must show of its header type and its own fields. */
  static Map<Route, String> routes() {
    Map<Route, String> routes = new LinkedHashMap<>();
    routes.put(new Route.Beacon(), "0x10");
    routes.put(new Route.SingleHop(0), "0x50");
    routes.put(new Route.MultiHop(65_535), "0x51 0xffff");
    routes.put(new Route.GeoUnicast(2, FAR), "0x20 0x0002 4000000000 15000000 -25000000");
    routes.put(new Route.LocationReply(3, FAR), "0x61 0x0003 4000000000 15000000 -25000000");
    routes.put(new Route.LocationRequest(4, FAR.address()), "0x60 0x0004 00:00:00:00:00:09");
    for (Area.Shape shape : Area.Shape.values()) {
      boolean circle = shape == Area.Shape.CIRCLE;
      Area area = circle ? Area.circle(HERE, 500) : new Area(shape, HERE, 500, 40, 359);
      int subtype = circle ? 0 : shape == Area.Shape.RECTANGLE ? 1 : 2;
      String fields = subtype + " 0x0005 -338567844 1512152967 500" + (circle ? " 0 0" : " 40 359");
      routes.put(new Route.GeoAnycast(5, area), "0x3" + fields);
      routes.put(new Route.GeoBroadcast(5, area), "0x4" + fields);
    }
    return routes;
  }

  private static Packet empty(Route route) {
    return new Packet(route, Optional.of(SOURCE), 0x82, true, 10, Optional.empty(), Bytes.EMPTY);
  }

  @Test
  void tsharkReadsEveryHeaderType() {
    List<Bytes> frames =
        routes().keySet().stream()
            .map(route -> NETWORK.writeFrame(Samples.hop(empty(route))))
            .toList();
    String fields =
        "eth.src geonw.bh.lt.mult geonw.bh.lt.base geonw.bh.rhl geonw.ch.tclass geonw.ch.flags.mob geonw.ch.mhl"
            + " geonw.src_pos.addr.type geonw.src_pos.lat geonw.src_pos.long geonw.src_pos.pai geonw.src_pos.speed geonw.src_pos.hdg"
            + " geonw.ch.htype geonw.seq_num geonw.dst_pos.tst geonw.dst_pos.lat geonw.dst_pos.long geonw.ls_req.addr.mid"
            + " geonw.gxc.latitude geonw.gxc.longitude geonw.gxc.radius geonw.gxc.distancea geonw.gxc.distanceb geonw.gxc.angle _ws.malformed";
    String common = MAC + " 6 2 9 130 1 10 6 -338567844 1512152967 1 -150 2715 ";
    assertThat(Samples.dissect(Frame.ETHERNET, frames, fields))
        .containsExactlyElementsOf(routes().values().stream().map(own -> common + own).toList());
  }

  @Test
  void everyHeaderTypeComesBackWithoutItsPadding() throws Exception {
    List<Packet> packets = new ArrayList<>();
    packets.add(
        new Packet(
            new Route.Any(), Optional.empty(), 0, false, 1, Optional.empty(), Bytes.fromHex("01")));
    for (Route route : routes().keySet()) {
      packets.add(empty(route));
      packets.add(
          new Packet(
              route,
              Optional.of(SOURCE),
              0,
              false,
              1,
              Optional.of(new Transport(true, 40_000, 50_000)),
              Bytes.fromHex("c0ffee")));
    }
    for (Packet packet : packets) {
      assertThat(
              NETWORK.readPacket(Bytes.concat(NETWORK.writePacket(packet), Bytes.fromHex("0000"))))
          .isEqualTo(packet);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.05, 0.05",
    "0.95, 0.95",
    "3.15, 3.15",
    "3.5, 3.15",
    "63, 63",
    "65, 63",
    "600, 600",
    "1e9, 6300",
    "-1, 0"
  })
  void aLifetimeIsNeverLengthened(double asked, double sent) throws Exception {
    Hop hop =
        new Hop(
            Optional.empty(), Optional.empty(), new BasicHeader(0, true, asked, 1), Bytes.EMPTY);
    Frame frame = Frame.ethernet(Samples.NOW, NETWORK.writeFrame(hop));
    assertThat(NETWORK.readFrame(frame).orElseThrow().header())
        .isEqualTo(new BasicHeader(0, true, sent, 1));
  }

  @Test
  void anUnknownPositionStaysUnknown() throws Exception {
    PositionVector lost = PositionVector.of(SOURCE.address(), Samples.NOW, Motion.UNKNOWN);
    Packet beacon =
        new Packet(
            new Route.Beacon(), Optional.of(lost), 0, true, 1, Optional.empty(), Bytes.EMPTY);
    assertThat(NETWORK.readPacket(NETWORK.writePacket(beacon)).source().orElseThrow().position())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2050000000 | geonetworking: commonHeader.payloadLength: cut off at byte 4: needs 2 and has 1 more",
        "2072000000000100 | geonetworking: commonHeader.headerType: there is no type 7 with subtype 2",
        "2000000000090100aa | geonetworking: payload: cut off at byte 8: needs 9 and has 1 more",
        "2000000000010100aa | btp: destinationPort: cut off at byte 0: needs 2 and has 1 more"
      })
  void aFaultNamesItsLayerAndField(String hex, String error) {
    assertThatThrownBy(() -> NETWORK.readPacket(Bytes.fromHex(hex)))
        .isInstanceOf(MalformedException.class)
        .hasMessage(error);
  }

  @Test
  void aPayloadThatCannotBeAnnouncedIsRefused() {
    Packet huge =
        new Packet(
            new Route.Any(),
            Optional.empty(),
            0,
            false,
            1,
            Optional.empty(),
            Bytes.of(new byte[65_536]));
    assertThatThrownBy(() -> NETWORK.writePacket(huge))
        .hasMessage("the payload length 65536 is outside 0..65535");
  }
}
