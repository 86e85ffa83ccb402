package org.wayguard.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wayguard.reports.Report;

/** Causes by name, each with its count and its first case. */
final class Examples {
  /** Past this many names, further ones are only counted together. */
  private static final int MAX_NAMES = 1000;

  private static final int MAX_LINES = 12;
  private static final int MAX_DETAIL = 300;

  private final Counts<String> counts = new Counts<>();
  private final Map<String, String> first = new HashMap<>();
  private long total;

  void add(String name, Supplier<String> example) {
    total++;
    if (first.size() < MAX_NAMES || first.containsKey(name)) {
      counts.add(name);
      first.computeIfAbsent(name, unused -> shortened(example.get()));
    }
  }

  private static String shortened(String text) {
    return text.length() <= MAX_DETAIL ? text : text.substring(0, MAX_DETAIL) + "...";
  }

  /** A section, most frequent cause first; nothing if there was none. */
  String section(String title) {
    if (total == 0) {
      return "";
    }
    List<String> names = counts.mostFrequentFirst().stream().limit(MAX_LINES).toList();
    int nameWidth = Math.min(32, names.stream().mapToInt(String::length).max().orElse(0));
    int countWidth = Words.number(counts.of(names.get(0))).length();
    StringBuilder text = new StringBuilder("\n" + title + "\n");
    for (String name : names) {
      String count = Words.number(counts.of(name));
      String line =
          " ".repeat(2 + countWidth - count.length())
              + count
              + " "
              + name
              + " ".repeat(Math.max(0, nameWidth - name.length()) + 2)
              + first.get(name);
      text.append(Words.wrap(line, countWidth + nameWidth + 5));
    }
    long rest = total - names.stream().mapToLong(counts::of).sum();
    return text + (rest > 0 ? "  and " + Words.number(rest) + " with other causes\n" : "");
  }

  boolean isEmpty() {
    return total == 0;
  }

  /** The same as a table, with every name. */
  void addTo(Report page, String title) {
    if (total > 0) {
      List<List<String>> rows = new ArrayList<>(List.of(List.of(title, "frames", "")));
      counts
          .mostFrequentFirst()
          .forEach(
              name ->
                  rows.add(
                      List.of(
                          name, Words.number(counts.of(name)), requireNonNull(first.get(name)))));
      page.table(rows);
    }
  }
}
