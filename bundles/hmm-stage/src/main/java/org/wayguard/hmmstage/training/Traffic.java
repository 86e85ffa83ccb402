package org.wayguard.hmmstage.training;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.check.RoadType;
import org.wayguard.api.message.Message;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.hmmstage.traffic.Encounter;
import org.wayguard.hmmstage.traffic.Fix;
import org.wayguard.hmmstage.traffic.Trail;

/** The fixes of all vehicles in one drive, which may be given in any order. */
final class Traffic {
  /** No station has this id. The receiver is a partner to others, and is not learnt from. */
  private static final long EGO = -1;

  /** Seconds between a vehicle's samples; closer ones would say the same. */
  private static final double SPACING = 0.5;

  /** As many messages as a track's history holds. */
  private static final int HISTORY = 32;

  private record Report(long station, Fix fix, Optional<Label> label) {}

  private final List<Report> reports = new ArrayList<>();

  void add(Message message, Instant received, Optional<Label> label) {
    Fix.of(message, received)
        .ifPresent(it -> reports.add(new Report(message.station(), it, label)));
  }

  void add(EgoState ego) {
    Fix.of(ego.time(), ego.motion())
        .ifPresent(fix -> reports.add(new Report(EGO, fix, Optional.empty())));
  }

  int size() {
    return reports.size();
  }

  /** Each station's samples, in order of time. */
  SortedMap<Long, List<Sample>> samples() {
    reports.sort(Comparator.comparingDouble(report -> report.fix().time()));
    SortedMap<Long, List<Sample>> samples = new TreeMap<>();
    Map<Long, List<Fix>> heard = new TreeMap<>();
    Map<Long, Double> sampled = new HashMap<>();
    for (Report report : reports) {
      long station = report.station();
      double now = report.fix().time();
      if (station != EGO && now - sampled.getOrDefault(station, -Double.MAX_VALUE) >= SPACING) {
        sampled.put(station, now);
        sample(report, heard)
            .ifPresent(it -> samples.computeIfAbsent(station, key -> new ArrayList<>()).add(it));
      }
      List<Fix> fixes = heard.computeIfAbsent(station, key -> new ArrayList<>());
      if (fixes.size() == HISTORY) {
        fixes.remove(0);
      }
      fixes.add(report.fix());
    }
    return samples;
  }

  /** Also forgets the vehicles that have fallen silent. */
  private static Optional<Sample> sample(Report report, Map<Long, List<Fix>> heard) {
    double now = report.fix().time();
    Map<Long, Trail> trails = new LinkedHashMap<>();
    heard.forEach(
        (station, fixes) -> Trail.of(fixes, now).ifPresent(it -> trails.put(station, it)));
    heard.keySet().retainAll(trails.keySet());
    Trail own = trails.remove(report.station());
    if (own == null) {
      return Optional.empty();
    }
    RoadType road = RoadType.atSpeed(own.fixes().stream().mapToDouble(Fix::speed).max().orElse(0));
    Fix before =
        own.fixes().stream().filter(it -> now - it.time() >= 1).reduce(own.first(), (a, b) -> b);
    double braking = (before.speed() - report.fix().speed()) / Math.max(1, now - before.time());
    return Encounter.of(own, List.copyOf(trails.values()))
        .map(encounter -> new Sample(now, encounter, road, braking, report.label()));
  }
}
