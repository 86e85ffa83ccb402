package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.message.Iclcm;

/** A vehicle's part in a merge of two platoons. Times are seconds of the scene. */
final class Platooner {
  // As CAMs and iCLCMs count lanes: from the outermost.
  static final int RIGHT_LANE = 1;
  static final int LEFT_LANE = 2;

  /** A time in which something holds. */
  record Span(double from, double to) {
    static final Span NEVER = new Span(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean covers(double second) {
      return second >= from && second < to;
    }

    double middle() {
      return (from + to) / 2;
    }
  }

  /** Whom it names, and for how long. */
  record Partner(Platooner who, Span span) {}

  final Vehicle vehicle;
  final int firstLane;
  final List<Partner> forward = new ArrayList<>();
  final List<Partner> backward = new ArrayList<>();
  final Map<Iclcm.Merge, Span> flags = new EnumMap<>(Iclcm.Merge.class);
  long station;

  Platooner(Vehicle vehicle, int firstLane) {
    this.vehicle = vehicle;
    this.firstLane = firstLane;
  }

  Span span(Iclcm.Merge flag) {
    return flags.getOrDefault(flag, Span.NEVER);
  }

  int lane(double second) {
    return second < span(Iclcm.Merge.MERGING).middle() ? firstLane : RIGHT_LANE;
  }

  /** The nearest vehicle ahead in its lane. */
  Optional<Platooner> leader(List<Platooner> all, double second) {
    double own = along(second);
    return all.stream()
        .filter(other -> other.lane(second) == lane(second) && other.along(second) > own)
        .min(Comparator.comparingDouble(other -> other.along(second)));
  }

  private double along(double second) {
    return vehicle.course().along(second);
  }
}
