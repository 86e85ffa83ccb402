package org.wayguard.reports;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wayguard.api.data.Fields;

/** One line of a chart. Its points may come in any order; of two with one x, the later counts. */
public final class Series {
  /** More points than this are more than a screen shows. */
  private static final int MAX_POINTS = 4000;

  private final String label;
  private final SortedMap<Double, Double> points = new TreeMap<>();
  private final Set<Double> gaps = new TreeSet<>();

  public Series(String label) {
    this.label = label;
  }

  /** Adds a point, unless one of its numbers is not finite. */
  public Series add(double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      points.put(x, y);
    }
    return this;
  }

  /** Breaks the line at a place where it has no value. */
  public Series gap(double x) {
    if (Double.isFinite(x)) {
      gaps.add(x);
    }
    return this;
  }

  public boolean isEmpty() {
    return points.isEmpty();
  }

  /**
   * A long series keeps the lowest and the highest point of each stretch, so that no peak is lost.
   */
  Fields toRow() {
    List<Map.Entry<Double, Double>> all = List.copyOf(points.entrySet());
    SortedMap<Double, Double> kept = new TreeMap<>();
    int stretch = 1 + all.size() / (MAX_POINTS / 2);
    for (int from = 0; from < all.size(); from += stretch) {
      List<Map.Entry<Double, Double>> part =
          all.subList(from, Math.min(all.size(), from + stretch));
      Stream.of(
              Collections.min(part, Map.Entry.comparingByValue()),
              Collections.max(part, Map.Entry.comparingByValue()))
          .forEach(point -> kept.put(point.getKey(), point.getValue()));
    }
    return Fields.of("label", label)
        .and("x", List.copyOf(kept.keySet()))
        .and("y", List.copyOf(kept.values()))
        .and("gaps", List.copyOf(gaps));
  }
}
