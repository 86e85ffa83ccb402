package org.wayguard.misbehaviourreports;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A bounded table. At the bound the longest unchanged entry goes, untrusted ones first. */
final class Ledger<K, V> {
  private final Map<K, V> trusted = new LinkedHashMap<>();
  private final Map<K, V> others = new LinkedHashMap<>();

  Optional<V> get(K key) {
    V value = trusted.get(key);
    return Optional.ofNullable(value == null ? others.get(key) : value);
  }

  void put(K key, V value, boolean isTrusted, int bound) {
    trusted.remove(key);
    others.remove(key);
    (isTrusted ? trusted : others).put(key, value);
    while (size() > bound) {
      Map<K, V> first = others.isEmpty() ? trusted : others;
      first.remove(first.keySet().iterator().next());
    }
  }

  /** Removes the oldest trusted entries and the oldest others, as far as they have expired. */
  void prune(Predicate<V> expired) {
    for (Map<K, V> part : List.of(trusted, others)) {
      Iterator<V> oldest = part.values().iterator();
      while (oldest.hasNext() && expired.test(oldest.next())) {
        oldest.remove();
      }
    }
  }

  int size() {
    return trusted.size() + others.size();
  }

  /** The trusted entries and the others, each oldest first, in JDK types. */
  List<Map<K, V>> snapshot() {
    return List.of(
        Collections.unmodifiableMap(new LinkedHashMap<>(trusted)),
        Collections.unmodifiableMap(new LinkedHashMap<>(others)));
  }

  @SuppressWarnings("unchecked") // The handover's version vouches for the layout of snapshot().
  void restore(Object snapshot) {
    List<Map<K, V>> parts = (List<Map<K, V>>) snapshot;
    trusted.putAll(parts.get(0));
    others.putAll(parts.get(1));
  }
}
