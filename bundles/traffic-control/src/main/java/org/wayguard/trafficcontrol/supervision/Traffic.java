package org.wayguard.trafficcontrol.supervision;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayguard.api.ground.Health;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.time.Seconds;

/** The newest report of each source. At a table's bound a new one is lost, and all stop. */
final class Traffic {
  /** Metres within which a new sender's CAM continues an old one's way. */
  private static final double SAME_PLACE = 1;

  /** Seconds between the last CAM under one pseudonym and the first under the next. */
  private static final double PSEUDONYM_GAP = 1.1;

  private final Tally tally;
  private final Map<String, Vehicle> vehicles = new LinkedHashMap<>();
  private final Map<Report.Source, Map<String, Report>> latest = new EnumMap<>(Report.Source.class);

  Traffic(Tally tally) {
    this.tally = tally;
  }

  void add(Report report, TrackSettings track) {
    Map<String, Report> table = table(report.source());
    Report last = table.get(report.id());
    // One that lies ahead of our clock is from before the clock was set back.
    if (last != null
        && !report.time().isAfter(last.time())
        && Seconds.between(report.arrival().time(), last.time()) <= track.maxLead()) {
      tally.refuse(Fate.REORDERED, report.arrival(), "its time is not after that of the last");
      return;
    } else if (last == null && table.size() >= track.maxSources()) {
      tally.refuse(Fate.OVERFLOW, report.arrival(), "there are more than track.maxSources");
      return;
    } else if (report.source() == Report.Source.SENSOR
        && objectsWith(report) > track.maxObjects()) {
      tally.refuse(Fate.OVERFLOW, report.arrival(), "there are more than track.maxObjects");
      return;
    }
    tally.accept();
    if (report.content() instanceof Health health && health.status() == Health.Status.UNKNOWN) {
      return;
    } else if (report.source() == Report.Source.VEHICLE) {
      vehicles.computeIfAbsent(report.id(), id -> new Vehicle()).add(report);
    } else if (report.source() == Report.Source.CAM && last == null) {
      table.values().removeIf(old -> continues(report, old));
    }
    table.put(report.id(), report);
  }

  /** Adds a report of an earlier run, unless the same or a newer one is known. */
  void recall(Report report, TrackSettings track) {
    Report last = table(report.source()).get(report.id());
    if (last == null || (report.time().isAfter(last.time()) && last.arrival().timely())) {
      add(report, track);
    }
  }

  private int objectsWith(Report report) {
    int count = report.obstacles().size();
    for (Report other : table(Report.Source.SENSOR).values()) {
      count += other.id().equals(report.id()) ? 0 : other.obstacles().size();
    }
    return count;
  }

  /** A new pseudonym would leave the old one standing in a follower's way. */
  private static boolean continues(Report next, Report old) {
    double gap = Seconds.between(old.time(), next.time());
    Obstacle was = old.obstacles().get(0);
    return gap > 0
        && gap <= PSEUDONYM_GAP
        && was.frame.ahead(was.movement.speed() * gap).distanceTo(next.obstacles().get(0).frame)
            <= SAME_PLACE;
  }

  /** Drops what no longer counts. Vehicles and major faults stay. */
  void expire(long now, double memory) {
    table(Report.Source.TRACKER).values().removeIf(report -> report.silence(now) > memory);
    table(Report.Source.SENSOR).values().removeIf(report -> report.silence(now) > memory);
    table(Report.Source.HEALTH)
        .values()
        .removeIf(report -> report.silence(now) > memory && !isMajor(report));
    table(Report.Source.CAM)
        .values()
        .removeIf(
            report -> {
              MapEntry<?> entry = (MapEntry<?>) report.content();
              return report.silence(now) > Seconds.between(entry.received(), entry.expiry());
            });
  }

  Collection<Vehicle> vehicles() {
    return vehicles.values();
  }

  /** The reports of a source, by ID. */
  Map<String, Report> table(Report.Source source) {
    return latest.computeIfAbsent(source, any -> new LinkedHashMap<>());
  }

  boolean hasMajorFault(String vehicle) {
    Report report = table(Report.Source.HEALTH).get(vehicle);
    return report != null && isMajor(report);
  }

  private static boolean isMajor(Report report) {
    return ((Health) report.content()).status() == Health.Status.MAJOR;
  }

  /**
   * Takes out those of some vehicles that have been silent for a time or have only a fault, and
   * names them.
   */
  List<String> forget(Names ids, long now, double silence) {
    Map<String, Report> states = table(Report.Source.VEHICLE);
    Stream<Report> faults = majorFaults().filter(fault -> !states.containsKey(fault.id()));
    List<String> gone =
        Stream.concat(states.values().stream(), faults)
            .filter(report -> ids.has(report.id()) && report.silence(now) > silence)
            .map(Report::id)
            .toList();
    for (String id : gone) {
      vehicles.remove(id);
      states.remove(id);
      table(Report.Source.HEALTH).remove(id);
    }
    return gone;
  }

  private Stream<Report> majorFaults() {
    return table(Report.Source.HEALTH).values().stream().filter(Traffic::isMajor);
  }

  /** What must outlast a restart. */
  List<Roster.Entry> roster(long now, double silence) {
    return Stream.concat(
            table(Report.Source.VEHICLE).values().stream()
                .map(state -> new Roster.Entry(state, state.silence(now) < silence)),
            majorFaults().map(fault -> new Roster.Entry(fault, false)))
        .toList();
  }

  /** The messages from which all this can be made again. */
  List<Arrival> arrivals() {
    return Stream.concat(
            vehicles.values().stream().flatMap(vehicle -> vehicle.reports().stream()),
            latest.values().stream()
                .flatMap(table -> table.values().stream())
                .filter(report -> report.source() != Report.Source.VEHICLE))
        .map(report -> report.arrival().taken())
        .toList();
  }
}
