package org.wayguard.canbus;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** Opens the reader of cannelloni's datagrams to the fuzzer. */
public final class CannelloniTarget {
  private CannelloniTarget() {}

  /** Each data frame must come back from a datagram of its own. */
  public static void read(Bytes datagram) throws MalformedException {
    for (Traffic traffic : decode(datagram.asBuffer())) {
      if (traffic.kind() == Traffic.Kind.DATA
          && !decode(ByteBuffer.wrap(Cannelloni.encode(traffic.frame(), 0)))
              .equals(List.of(traffic))) {
        throw new AssertionError(traffic + " did not come back");
      }
    }
  }

  private static List<Traffic> decode(ByteBuffer datagram) throws MalformedException {
    List<Traffic> frames = new ArrayList<>();
    Cannelloni.decode(datagram, "bus", Instant.EPOCH, frames::add);
    return frames;
  }
}
