package org.wayguard.links;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.wayguard.api.data.Bytes;

/**
 * Knows the station's own frames when they come back: from a multicast group, a loopback interface,
 * or a radio unit that repeats what it sends. It goes by the bytes, since no address tells in all
 * of these. A frame that another station forwards has that station's link-layer address, and
 * differs.
 */
final class Echoes {
  /** Three seconds of a full channel; beyond it the oldest frame is forgotten. */
  private static final int MAX_FRAMES = 8192;

  /** Longer than any queue holds a frame. What comes later is somebody's replay, to be judged. */
  private static final long MEMORY_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Map<Bytes, Long> sentAt = new LinkedHashMap<>();
  private long count;

  synchronized void sending(Bytes frame, long nanos) {
    sentAt.remove(frame);
    sentAt.put(frame, nanos);
    Iterator<Long> oldest = sentAt.values().iterator();
    while (nanos - oldest.next() > MEMORY_NANOS || sentAt.size() > MAX_FRAMES) {
      oldest.remove();
    }
  }

  synchronized boolean isEcho(Bytes frame, long nanos) {
    Long sent = sentAt.get(frame);
    boolean echo = sent != null && nanos - sent <= MEMORY_NANOS;
    count += echo ? 1 : 0;
    return echo;
  }

  synchronized long count() {
    return count;
  }
}
