package org.wayguard.station;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bounded table that forgets what has been unused longest. Untrusted entries go first, so that a
 * flood of made-up identities cannot push out a trusted one.
 */
final class RecencyTable<K, V> {
  private final LinkedHashMap<K, V> trusted = new LinkedHashMap<>();
  private final LinkedHashMap<K, V> untrusted = new LinkedHashMap<>();
  private final ToIntFunction<V> weigher;
  private long weight;

  RecencyTable(ToIntFunction<V> weigher) {
    this.weigher = weigher;
  }

  /** Looks an entry up, which does not count as using it. */
  Optional<V> get(K key) {
    V value = trusted.get(key);
    return Optional.ofNullable(value != null ? value : untrusted.get(key));
  }

  /** Stores an entry as the most recent, and says how many others had to go. */
  int put(K key, V value, boolean isTrusted, int bound) {
    weight +=
        weigher.applyAsInt(value) - weightOf(trusted.remove(key)) - weightOf(untrusted.remove(key));
    (isTrusted ? trusted : untrusted).put(key, value);
    int evicted = 0;
    while (size() > bound) {
      Iterator<V> oldest = (untrusted.isEmpty() ? trusted : untrusted).values().iterator();
      weight -= weightOf(oldest.next());
      oldest.remove();
      evicted++;
    }
    return evicted;
  }

  void removeIf(Predicate<V> unwanted) {
    for (Map<K, V> part : List.of(trusted, untrusted)) {
      for (Iterator<V> entries = part.values().iterator(); entries.hasNext(); ) {
        V value = entries.next();
        if (unwanted.test(value)) {
          entries.remove();
          weight -= weightOf(value);
        }
      }
    }
  }

  List<V> values() {
    List<V> all = new ArrayList<>(trusted.values());
    all.addAll(untrusted.values());
    return all;
  }

  /** For a table that is empty. */
  void copyFrom(RecencyTable<K, V> other) {
    trusted.putAll(other.trusted);
    untrusted.putAll(other.untrusted);
    weight = other.weight;
  }

  int size() {
    return trusted.size() + untrusted.size();
  }

  /** Of all entries together. */
  long weight() {
    return weight;
  }

  private int weightOf(@Nullable V value) {
    return value == null ? 0 : weigher.applyAsInt(value);
  }
}
