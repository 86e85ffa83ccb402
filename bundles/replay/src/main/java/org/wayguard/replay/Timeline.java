package org.wayguard.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Named values over time, in bounded memory. They are summed in slots, which double in width
 * whenever time outgrows them.
 */
final class Timeline {
  /** About as many as a screen has pixels across. */
  static final int SLOTS = 1800;

  /** The values of further names are left out. */
  static final int MAX_NAMES = 200;

  /** The sum and the number of one name's values, in each slot. */
  private static final class Sums {
    final double[] sum = new double[SLOTS];
    final long[] count = new long[SLOTS];

    void add(int slot, double value) {
      sum[slot] += value;
      count[slot]++;
    }

    void fold() {
      for (int i = 0; i < SLOTS; i++) {
        boolean kept = i < SLOTS / 2;
        sum[i] = kept ? sum[2 * i] + sum[2 * i + 1] : 0;
        count[i] = kept ? count[2 * i] + count[2 * i + 1] : 0;
      }
    }

    /** Of the slots within {@code reach} of one that has a value. */
    double mean(int slot, int reach) {
      double total = 0;
      long values = 0;
      for (int i = Math.max(0, slot - reach); i <= Math.min(SLOTS - 1, slot + reach); i++) {
        total += sum[i];
        values += count[i];
      }
      return total / values;
    }
  }

  private final Map<List<String>, Sums> values = new LinkedHashMap<>();

  /** The times of the rows, with or without values. */
  private final Sums times = new Sums();

  /** The latest mark of each slot. */
  private final TreeMap<Integer, Map.Entry<Double, String>> marks = new TreeMap<>();

  private double slotSeconds = 0.125;
  private double now;

  /** Goes on to a second from 0 up. Whatever gets no value there has a gap. */
  void advance(double second) {
    now = second;
    while (second >= SLOTS * slotSeconds) {
      slotSeconds *= 2;
      times.fold();
      values.values().forEach(Sums::fold);
      List<Map.Entry<Double, String>> before = List.copyOf(marks.values());
      marks.clear();
      before.forEach(mark -> marks.put(slot(mark.getKey()), mark));
    }
    times.add(slot(now), now);
  }

  void add(String group, String name, double value) {
    List<String> key = List.of(group, name);
    if (values.size() < MAX_NAMES || values.containsKey(key)) {
      values.computeIfAbsent(key, unused -> new Sums()).add(slot(now), value);
    }
  }

  void mark(String label) {
    marks.put(slot(now), Map.entry(now, label));
  }

  double slotSeconds() {
    return slotSeconds;
  }

  SortedMap<Double, String> marks() {
    SortedMap<Double, String> all = new TreeMap<>();
    marks.values().forEach(mark -> all.put(mark.getKey(), mark.getValue()));
    return all;
  }

  /** In order of appearance. */
  List<String> groups() {
    return values.keySet().stream().map(key -> key.get(0)).distinct().toList();
  }

  /** In order of appearance. */
  List<String> names(String group) {
    return values.keySet().stream()
        .filter(key -> key.get(0).equals(group))
        .map(key -> key.get(1))
        .toList();
  }

  /** The centred moving average over about {@code window} seconds, wherever there was a value. */
  SortedMap<Double, OptionalDouble> average(String group, String name, double window) {
    Sums sums = values.getOrDefault(List.of(group, name), new Sums());
    int reach = (int) (window / 2 / slotSeconds);
    SortedMap<Double, OptionalDouble> line = new TreeMap<>();
    for (int slot = 0; slot < SLOTS; slot++) {
      if (times.count[slot] > 0) {
        line.put(
            times.mean(slot, 0),
            sums.count[slot] > 0
                ? OptionalDouble.of(sums.mean(slot, reach))
                : OptionalDouble.empty());
      }
    }
    return line;
  }

  private int slot(double second) {
    return (int) (second / slotSeconds);
  }
}
