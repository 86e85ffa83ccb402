package org.wayguard.trafficcontrol.supervision;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A list of IDs from a setting, in which a {@code *} at the end stands for anything. */
record Names(Set<String> whole, List<String> prefixes) {
  static Names of(String... patterns) {
    Map<Boolean, List<String>> byStar =
        listed(patterns).stream().collect(Collectors.partitioningBy(name -> name.endsWith("*")));
    return new Names(
        Set.copyOf(byStar.getOrDefault(false, List.of())),
        byStar.getOrDefault(true, List.of()).stream()
            .map(name -> name.substring(0, name.length() - 1))
            .toList());
  }

  /** A setting's entries; an empty setting can arrive as one that is blank. */
  static List<String> listed(String[] entries) {
    return Stream.of(entries).map(String::strip).filter(entry -> !entry.isEmpty()).toList();
  }

  boolean has(String id) {
    for (String prefix : prefixes) {
      if (id.startsWith(prefix)) {
        return true;
      }
    }
    return whole.contains(id);
  }
}
