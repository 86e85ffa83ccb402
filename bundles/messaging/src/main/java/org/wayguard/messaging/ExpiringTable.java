package org.wayguard.messaging;

import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.time.Clock;
import org.wayguard.recency.RecencyTable;

/**
 * A table that forgets an entry some time after it was last put. At its bound the oldest goes
 * early.
 */
final class ExpiringTable<K, V> {
  private record Entry<V>(V value, Stopwatch age) {}

  private final Clock clock;
  private final int capacity;
  private final double lifetime;
  private final RecencyTable<K, Entry<V>> entries = new RecencyTable<>();

  /** An empty table whose entries last for {@code lifetime} seconds. */
  ExpiringTable(Clock clock, int capacity, double lifetime) {
    this.clock = clock;
    this.capacity = capacity;
    this.lifetime = lifetime;
  }

  /** Says whether the key is new. */
  boolean put(K key, V value) {
    expire();
    boolean added = entries.get(key).isEmpty();
    entries.put(key, new Entry<>(value, Stopwatch.started(clock)), capacity);
    return added;
  }

  Optional<V> get(K key) {
    expire();
    return entries.get(key).map(Entry::value);
  }

  Stream<V> values() {
    expire();
    return entries.values().stream().map(Entry::value);
  }

  private void expire() {
    entries.prune(entry -> entry.age().seconds() > lifetime);
  }
}
