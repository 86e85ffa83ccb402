package org.wayguard.etsicodecs.network;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;

/** The MAC header of IEEE 802.11 (clause 9.3.2). */
final class Wlan {
  // Frame control, read as one big-endian number.
  private static final int VERSION_AND_TYPE = 0x0f00;
  private static final int DATA = 0x0800;
  private static final int QOS = 0x8000;
  private static final int NO_BODY = 0x4000;
  private static final int TO_DS = 0x01;
  private static final int FROM_DS = 0x02;
  private static final int PROTECTED = 0x40;
  private static final int HT_CONTROL = 0x80;

  private static final int FRAGMENT_NUMBER = 0x0f00;
  private static final int AGGREGATE = 0x8000;

  private Wlan() {}

  /**
   * Reads an unencrypted data frame that holds one packet.
   *
   * @param padded whether the driver has padded the header to a multiple of four octets
   */
  static Optional<Hop> read(Bytes frame, boolean padded) throws MalformedException {
    OctetReader in = new OctetReader(LinkLayers.LAYER, frame);
    int control = in.u16("wlan.frameControl");
    if ((control & (VERSION_AND_TYPE | NO_BODY | PROTECTED)) != DATA) {
      return Optional.empty();
    }
    in.skip("wlan.duration", 2);
    Optional<MacAddress> first = in.mac("wlan.address1");
    Optional<MacAddress> second = in.mac("wlan.address2");
    Optional<MacAddress> third = in.mac("wlan.address3");
    if ((in.u16("wlan.sequenceControl") & FRAGMENT_NUMBER) != 0) {
      return Optional.empty();
    }
    // The source and the destination, which are what an Ethernet frame would have shown.
    boolean toDs = (control & TO_DS) != 0;
    Optional<MacAddress> sender = second;
    if ((control & FROM_DS) != 0) {
      sender = toDs ? in.mac("wlan.address4") : third;
    }
    if ((control & QOS) != 0) {
      if ((in.u16("wlan.qosControl") & AGGREGATE) != 0) {
        return Optional.empty();
      }
      in.skip("wlan.htControl", (control & HT_CONTROL) != 0 ? 4 : 0);
    }
    in.align("wlan.padding", padded ? 4 : 1);
    return LinkLayers.readLlc(in, sender, toDs ? third : first);
  }
}
