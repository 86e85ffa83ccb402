package org.wayguard.station;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A bounded table that forgets what has been unused longest. Untrusted entries go first, so that a
 * flood of made-up identities cannot push out a trusted one.
 */
final class RecencyTable<K, V> {
  private final LinkedHashMap<K, V> trusted = new LinkedHashMap<>();
  private final LinkedHashMap<K, V> untrusted = new LinkedHashMap<>();

  /** Looks an entry up, which does not count as using it. */
  Optional<V> get(K key) {
    V value = trusted.get(key);
    return Optional.ofNullable(value != null ? value : untrusted.get(key));
  }

  /** Stores an entry as the most recent, and says how many others had to go. */
  int put(K key, V value, boolean isTrusted, int bound) {
    trusted.remove(key);
    untrusted.remove(key);
    (isTrusted ? trusted : untrusted).put(key, value);
    int evicted = 0;
    while (size() > bound) {
      Iterator<K> oldest = (untrusted.isEmpty() ? trusted : untrusted).keySet().iterator();
      oldest.next();
      oldest.remove();
      evicted++;
    }
    return evicted;
  }

  void removeIf(Predicate<V> unwanted) {
    trusted.values().removeIf(unwanted);
    untrusted.values().removeIf(unwanted);
  }

  List<V> values() {
    List<V> all = new ArrayList<>(trusted.values());
    all.addAll(untrusted.values());
    return all;
  }

  void copyFrom(RecencyTable<K, V> other) {
    trusted.putAll(other.trusted);
    untrusted.putAll(other.untrusted);
  }

  int size() {
    return trusted.size() + untrusted.size();
  }
}
