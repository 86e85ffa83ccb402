package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;

/** Records along a road, each of which holds from its s to that of the next. */
final class Records<T> {
  /** A record with the part of the road on which it holds. The last has no end. */
  record Span<T>(double from, double to, T value) {}

  private final double[] starts;
  private final List<Span<T>> spans;

  Records(NavigableMap<Double, T> byStart) {
    starts = byStart.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    List<Span<T>> all = new ArrayList<>();
    for (T value : byStart.values()) {
      int i = all.size();
      all.add(
          new Span<>(
              starts[i], i + 1 < starts.length ? starts[i + 1] : Double.POSITIVE_INFINITY, value));
    }
    spans = List.copyOf(all);
  }

  /** The record that holds at s; before the first, the first. There must be one. */
  Span<T> at(double s) {
    return spans.get(Math.max(0, index(s)));
  }

  /** The records that hold somewhere from one s to another. */
  List<Span<T>> over(double from, double to) {
    return spans.subList(Math.max(0, index(from)), index(to) + 1);
  }

  private int index(double s) {
    int found = Arrays.binarySearch(starts, s);
    return found >= 0 ? found : -found - 2;
  }
}
