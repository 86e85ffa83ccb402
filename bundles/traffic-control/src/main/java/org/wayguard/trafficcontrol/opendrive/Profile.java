package org.wayguard.trafficcontrol.opendrive;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wayguard.api.data.BadInputException;

/** A quantity that is a chain of cubics in s: a width, a border, an offset or a roll. */
final class Profile {
  private final Records<Cubic> cubics;

  private Profile(NavigableMap<Double, Cubic> byStart) {
    if (byStart.isEmpty()) {
      byStart.put(0.0, Cubic.ZERO);
    }
    cubics = new Records<>(byStart);
  }

  /** From records of a road. It is zero before the first. */
  static Profile ofRoad(List<Element> records) throws BadInputException {
    NavigableMap<Double, Cubic> byStart = read(records, "s", 0);
    if (!byStart.isEmpty() && byStart.firstKey() > Road.EDGE) {
      byStart.put(0.0, Cubic.ZERO);
    }
    return new Profile(byStart);
  }

  /** From records of a lane, in a section that starts at {@code section}. */
  static Profile ofLane(List<Element> records, double section) throws BadInputException {
    return new Profile(read(records, "sOffset", section));
  }

  private static NavigableMap<Double, Cubic> read(
      List<Element> records, String attribute, double base) throws BadInputException {
    NavigableMap<Double, Cubic> byStart = new TreeMap<>();
    for (Element element : records) {
      double start = base + element.number(attribute);
      byStart.put(start, Cubic.read(element, start, ""));
    }
    return byStart;
  }

  /** The cubic that holds at s. */
  Cubic near(double s) {
    return cubics.at(s).value();
  }

  /** No less than the largest magnitude on an interval. */
  double bound(double from, double to) {
    double bound = Math.abs(near(from).at(from));
    for (Records.Span<Cubic> span : cubics.over(from, to)) {
      bound =
          Math.max(bound, span.value().bound(Math.max(from, span.from()), Math.min(to, span.to())));
    }
    return bound;
  }
}
