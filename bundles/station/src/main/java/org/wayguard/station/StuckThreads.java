package org.wayguard.station;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The abandoned threads that have not yet come back from a part. */
final class StuckThreads {
  private final Map<Thread, Origin> threads = new ConcurrentHashMap<>();

  void add(Thread thread, Part part) {
    threads.put(thread, part.origin());
  }

  long in(Part part) {
    if (threads.isEmpty()) {
      return 0;
    }
    threads.keySet().removeIf(thread -> !thread.isAlive());
    return threads.values().stream().filter(part.origin()::equals).count();
  }
}
