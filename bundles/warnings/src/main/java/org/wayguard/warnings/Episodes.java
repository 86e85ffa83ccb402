package org.wayguard.warnings;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayguard.api.check.Sender;
import org.wayguard.api.time.Seconds;

/** The dangers that have been warned of and are not over, so that each is warned of once. */
final class Episodes {

  /** Beyond so many, the one that was seen longest ago is forgotten. */
  private static final int MAX_EPISODES = 1024;

  private final Map<Map.Entry<String, Sender>, Instant> lastSeen = new LinkedHashMap<>();
  private final Map<String, Long> counts = new HashMap<>();

  @SuppressWarnings("unchecked") // The handover's version vouches for the layout of snapshot().
  void restore(List<?> snapshot) {
    lastSeen.putAll((Map<Map.Entry<String, Sender>, Instant>) snapshot.get(0));
    counts.putAll((Map<String, Long>) snapshot.get(1));
  }

  /** Notes a danger, and tells whether it is new. */
  boolean starts(Danger danger, Instant now, double rearm) {
    Map.Entry<String, Sender> key = Map.entry(danger.type(), danger.cause().sender());
    Instant last = lastSeen.remove(key);
    lastSeen.put(key, now);
    if (lastSeen.size() > MAX_EPISODES) {
      lastSeen.remove(lastSeen.keySet().iterator().next());
    }
    boolean fresh = last == null || Math.abs(Seconds.between(last, now)) > rearm;
    counts.merge(danger.type(), fresh ? 1L : 0L, Long::sum);
    return fresh;
  }

  long count(String type) {
    return counts.getOrDefault(type, 0L);
  }

  /** When each type and sender was last a danger, and the counts by type. */
  List<?> snapshot() {
    return List.of(Collections.unmodifiableMap(new LinkedHashMap<>(lastSeen)), Map.copyOf(counts));
  }
}
