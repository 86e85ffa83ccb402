package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.etsicodecs.Samples.NETWORK;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Route;

class LinkLayersTest {
  private static final String FROM = "021122334455";
  private static final String ALL = "ffffffffffff";
  private static final String RELAY = "0a0000000001";
  private static final String SNAP = "aaaa03000000 8947";
  private static final String ADDRESSES = "0000" + ALL + FROM + ALL + "1000";
  private static final String QOS_FRAME = "8800" + ADDRESSES + "0000";

  private static final Hop HOP =
      Samples.hop(Samples.packet(new Route.SingleHop(0), Samples.MESSAGES.encode(Samples.CAM)));

  /** Link headers by link type; a trailer follows the bar. */
  private static final Map<Integer, List<String>> HEADERS =
      Map.of(
          Frame.ETHERNET,
          List.of(
              ALL + FROM + "8947",
              ALL + FROM + "88a8 0001 8100 0002 8947",
              ALL + FROM + String.format("%04x", 12 + HOP.body().length()) + SNAP),
          Frame.IEEE_802_11,
          List.of(
              "0800" + ADDRESSES + SNAP,
              QOS_FRAME + SNAP,
              "8880" + ADDRESSES + "0000 00000000" + SNAP,
              "0801 0000" + RELAY + FROM + ALL + "1000" + SNAP,
              "0802 0000" + ALL + RELAY + FROM + "1000" + SNAP,
              "8803 0000" + RELAY + RELAY + ALL + "1000" + FROM + "0000" + SNAP),
          Frame.RADIOTAP,
          List.of(
              "0000 0800 00000000" + QOS_FRAME + SNAP,
              "0000 0900 02000000 30" + QOS_FRAME + "0000" + SNAP + "|deadbeef",
              // A second bitmap, an aligned timer, the flags, and a vendor's section.
              "0000 2200 030000c0 00000000 00000000 ffffffffffffffff 10 00 001122 00 0200 ffff"
                  + QOS_FRAME
                  + SNAP
                  + "|deadbeef"),
          Frame.LINUX_COOKED,
          List.of(
              "0001 0001 0006" + FROM + "0000 8947",
              "0001 0001 0006" + FROM + "0000 8100 0002 8947",
              "0001 0001 0006" + FROM + "0000 0004" + SNAP),
          Frame.LINUX_COOKED_2,
          List.of("8947 0000 00000003 0001 01 06" + FROM + "0000"));

  static List<Bytes> frames(int linkType) {
    return HEADERS.get(linkType).stream().map(LinkLayersTest::frame).toList();
  }

  private static Bytes frame(String header) {
    String[] parts = (header.replace(" ", "") + "|").split("\\|", -1);
    return Bytes.concat(
        Bytes.fromHex(parts[0]), NETWORK.writeFrame(HOP).slice(14), Bytes.fromHex(parts[1]));
  }

  private static Optional<Hop> read(int linkType, Bytes frame) throws MalformedException {
    return NETWORK.readFrame(new Frame(Samples.NOW, linkType, frame));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 105, 113, 127, 276})
  void everyFramingGivesTheSameHop(int linkType) throws Exception {
    for (Bytes frame : frames(linkType)) {
      assertThat(read(linkType, frame)).as("%s", frame).contains(HOP);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 105, 113, 127, 276})
  void tsharkFindsTheCamInTheseFramingsToo(int linkType) {
    assertThat(Samples.dissect(linkType, frames(linkType), "its.stationID"))
        .containsOnly("4000000000");
  }

  @Test
  void otherTrafficIsNotGeoNetworking() throws Exception {
    assertThat(read(147, frames(Frame.ETHERNET).get(0))).isEmpty();
    assertThat(read(Frame.ETHERNET, frame(ALL + FROM + "8100 0001 0800"))).isEmpty();
    assertThat(read(Frame.IEEE_802_11, Bytes.fromHex("d4000000" + FROM)))
        .as("acknowledgement")
        .isEmpty();
    assertThat(read(Frame.IEEE_802_11, frame("8000" + ADDRESSES + SNAP))).as("beacon").isEmpty();
    assertThat(read(Frame.IEEE_802_11, frame("0840" + ADDRESSES + SNAP))).as("encrypted").isEmpty();
    assertThat(read(Frame.IEEE_802_11, Bytes.fromHex("4800" + ADDRESSES)))
        .as("null data")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "127, 0000 0900 02000000 40" + QOS_FRAME + SNAP + ", link: wlan.fcs",
    "127, 0000 ff7f 00000000, link: radiotap.length",
    "127, 0000 0800 00000080, link: radiotap.present",
    "1, " + ALL + FROM + "8947 21, geonetworking: basicHeader.version",
    "1, " + ALL + FROM + "8947 13, geonetworking: basicHeader.nextHeader"
  })
  void aFaultNamesItsLayerAndField(int linkType, String header, String place) {
    assertThatThrownBy(() -> read(linkType, frame(header)))
        .isInstanceOf(MalformedException.class)
        .hasMessageStartingWith(place);
  }
}
