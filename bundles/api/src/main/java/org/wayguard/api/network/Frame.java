package org.wayguard.api.network;

import java.time.Instant;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Bytes;

/**
 * A link-layer frame as it was received.
 *
 * @param linkType its {@code LINKTYPE_} number, as in pcap
 */
public record Frame(Instant time, int linkType, Bytes bytes) implements Arrival {
  public static final int ETHERNET = 1;
  public static final int IEEE_802_11 = 105;
  public static final int LINUX_COOKED = 113;
  public static final int RADIOTAP = 127;
  public static final int LINUX_COOKED_2 = 276;

  public static Frame ethernet(Instant time, Bytes bytes) {
    return new Frame(time, ETHERNET, bytes);
  }
}
