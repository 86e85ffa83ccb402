package org.wayguard.replay;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How often each of a few keys has been seen. */
final class Counts<K extends Comparable<K>> {
  private final Map<K, long[]> counts = new HashMap<>(4);

  /** Most frames of a sender count under the same key as the one before, which spares a look-up. */
  private @Nullable K latest;

  private long[] latestCount = new long[1];

  void add(K key) {
    if (!key.equals(latest)) {
      latest = key;
      latestCount = counts.computeIfAbsent(key, unused -> new long[1]);
    }
    latestCount[0]++;
  }

  long of(K key) {
    long[] count = counts.get(key);
    return count == null ? 0 : count[0];
  }

  long total() {
    return counts.values().stream().mapToLong(count -> count[0]).sum();
  }

  /** The keys in their natural order. */
  List<K> keys() {
    return counts.keySet().stream().sorted().toList();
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
