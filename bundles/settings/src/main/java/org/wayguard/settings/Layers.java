package org.wayguard.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where values come from, each over the one before.
 *
 * @param site the installation's file
 * @param stored a home's file, or a recording
 * @param overrides {@code --set}
 */
record Layers(Map<String, String> site, Map<String, String> stored, Map<String, String> overrides) {
  static final Layers NONE = new Layers(Map.of(), Map.of(), Map.of());

  Layers {
    site = Map.copyOf(site);
    stored = Map.copyOf(stored);
    overrides = Map.copyOf(overrides);
  }

  SortedMap<String, String> merged() {
    SortedMap<String, String> all = new TreeMap<>(site);
    all.putAll(stored);
    all.putAll(overrides);
    return all;
  }

  /**
   * With other stored values. The user's latest word counts, so they end the overrides of {@code
   * named}.
   */
  Layers storing(Map<String, String> values, Set<String> named) {
    Map<String, String> remaining = new HashMap<>(overrides);
    remaining.keySet().removeAll(named);
    return new Layers(site, values, remaining);
  }

  /** The names that two sets of values disagree on. */
  static Set<String> differences(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
