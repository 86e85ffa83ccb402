package org.wayguard.replay;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How often each of a few keys has been seen. */
final class Counts<K extends Comparable<K>> {
  private final SortedMap<K, Long> counts = new TreeMap<>();

  void add(K key) {
    counts.merge(key, 1L, Long::sum);
  }

  long of(K key) {
    return counts.getOrDefault(key, 0L);
  }

  long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The keys in their natural order. */
  List<K> keys() {
    return List.copyOf(counts.keySet());
  }

  List<K> mostFrequentFirst() {
    return keys().stream().sorted(Comparator.comparingLong(key -> -of(key))).toList();
  }

  /** Such as {@code 7 valid, 2 invalid}. */
  String list(Function<K, String> name) {
    return keys().stream()
        .map(key -> Words.number(of(key)) + " " + name.apply(key))
        .collect(Collectors.joining(", "));
  }
}
