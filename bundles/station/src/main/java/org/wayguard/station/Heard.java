package org.wayguard.station;

import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;

/** As much of a decided arrival as it takes to judge it again. */
record Heard(Arrival arrival, Optional<Authentication> authentication) {
  /** Bytes: more than any radio frame has. */
  private static final int UNIT = 4096;

  /** What it counts for in a queue: 1, or up to 16 for an outsized frame. */
  int weight() {
    return arrival instanceof Frame frame
        ? 1 + Math.min(frame.bytes().length(), FrameReader.MAX_FRAME) / UNIT
        : 1;
  }
}
