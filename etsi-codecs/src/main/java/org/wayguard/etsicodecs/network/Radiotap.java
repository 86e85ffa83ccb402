package org.wayguard.etsicodecs.network;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Hop;

/** The radiotap header that a monitoring radio puts before an IEEE 802.11 frame. */
final class Radiotap {
  private static final int HAS_TIMER = 1;
  private static final int HAS_FLAGS = 2;
  private static final int HAS_ANOTHER_BITMAP = 1 << 31;

  private static final int ENDS_IN_FCS = 0x10;
  private static final int PADDED = 0x20;
  private static final int FAILED_FCS = 0x40;
  private static final int FCS_OCTETS = 4;

  private Radiotap() {}

  static Optional<Hop> read(Bytes frame) throws MalformedException {
    OctetReader start = new OctetReader(LinkLayers.LAYER, frame);
    int version = start.u8("radiotap.version");
    if (version != 0) {
      throw start.fault("radiotap.version", "expected 0, found " + version);
    }
    start.skip("radiotap.pad", 1);
    int length = Character.reverseBytes((char) start.u16("radiotap.length"));

    // The length steps over every field that is not needed, vendors' sections included.
    OctetReader in = new OctetReader(LinkLayers.LAYER, frame);
    int flags = flags(new OctetReader(LinkLayers.LAYER, in.take("radiotap.length", length)));
    int trailer = (flags & ENDS_IN_FCS) != 0 ? FCS_OCTETS : 0;
    Bytes wlan = in.take("wlan", Math.max(0, in.remaining() - trailer));
    Optional<Hop> hop = Wlan.read(wlan, (flags & PADDED) != 0);
    if (hop.isPresent() && (flags & FAILED_FCS) != 0) {
      throw in.fault("wlan.fcs", "the radio says that the frame was damaged on the air");
    }
    return hop;
  }

  /** The flags are the second field of the first bitmap, and fields follow the last bitmap. */
  private static int flags(OctetReader header) throws MalformedException {
    header.skip("radiotap.length", 4);
    int first = bitmap(header);
    int last = first;
    while ((last & HAS_ANOTHER_BITMAP) != 0) {
      last = bitmap(header);
    }
    if ((first & HAS_FLAGS) == 0) {
      return 0;
    }
    if ((first & HAS_TIMER) != 0) {
      header.align("radiotap.tsft", 8);
      header.skip("radiotap.tsft", 8);
    }
    return header.u8("radiotap.flags");
  }

  private static int bitmap(OctetReader header) throws MalformedException {
    return Integer.reverseBytes(header.i32("radiotap.present"));
  }
}
