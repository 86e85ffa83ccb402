package org.wayguard.station;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;

/** A pipeline's totals, which any thread may read. */
final class Counters {
  private final AtomicLongArray totals = new AtomicLongArray(Counter.values().length);

  @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
  long add(Counter counter, long amount) {
    return totals.addAndGet(counter.ordinal(), amount);
  }

  long get(Counter counter) {
    return add(counter, 0);
  }

  Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Counter counter : Counter.values()) {
      named.put(counter.key(), get(counter));
    }
    return named;
  }
}
