package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;

/**
 * Which installation of each bundle decides, which are on probation, and which run in the shadow.
 */
final class Roster implements LineupSource {
  private static final System.Logger LOG = System.getLogger(Roster.class.getName());

  private record Trial(Optional<Long> predecessor, Switchboard.Probation terms) {}

  private final Registry registry = new Registry();
  private final Map<String, Long> chosen = new HashMap<>();
  private final Set<Long> standingBy = new HashSet<>();
  private final Map<Long, Candidate> shadows = new TreeMap<>();
  private final Set<String> leftOut = new HashSet<>();
  private final Set<Part> reported = new HashSet<>();
  private final Map<Long, Trial> trials = new ConcurrentHashMap<>();

  private volatile Limits settings;
  private volatile Optional<Clock> metering = Optional.empty();
  private volatile Optional<Lineup> lineup = Optional.empty();
  private volatile List<Part> deciding = List.of();

  Roster(Limits settings) {
    this.settings = settings;
  }

  Limits settings() {
    return settings;
  }

  synchronized void configure(Limits next) {
    settings = next;
    rebuild();
  }

  synchronized void add(Registry.Entry entry) {
    registry.add(entry);
    Origin origin = entry.part().origin();
    if (!standingBy.contains(origin.id())) {
      chosen.putIfAbsent(origin.name(), origin.id());
    }
    rebuild();
  }

  synchronized void remove(Part part) {
    Origin origin = part.origin();
    rollBack(origin, "withdrew a service");
    registry.remove(part);
    reported.remove(part);
    if (registry.origin(origin.id()).isEmpty()) {
      shadows.remove(origin.id());
      chosen.remove(origin.name(), origin.id());
    }
    rebuild();
  }

  /** Forgets a bundle that has been uninstalled. */
  synchronized void forget(long bundle) {
    standingBy.remove(bundle);
  }

  synchronized List<Registry.Entry> entries() {
    return registry.all().toList();
  }

  List<Part> deciding() {
    return deciding;
  }

  synchronized void leaveOut(Collection<String> names) {
    leftOut.addAll(names);
    rebuild();
  }

  synchronized void standBy(long bundle) {
    standingBy.add(bundle);
  }

  /** What would judge if a bundle that stands by decided. */
  synchronized Optional<Lineup> lineupWith(Origin origin) {
    Map<String, Long> trial = new HashMap<>(chosen);
    trial.put(origin.name(), origin.id());
    return registry.lineup(trial.values(), settings.stageOrder(), off(), List.of());
  }

  synchronized void choose(Origin origin, Switchboard.Probation terms) {
    Optional<Long> predecessor = Optional.ofNullable(chosen.put(origin.name(), origin.id()));
    predecessor.ifPresent(standingBy::add);
    predecessor.ifPresent(trials::remove);
    standingBy.remove(origin.id());
    shadows.remove(origin.id());
    trials.put(origin.id(), new Trial(predecessor, terms));
    rebuild();
  }

  synchronized boolean confirm(long bundle) {
    trials.remove(bundle);
    return chosen.containsValue(bundle);
  }

  synchronized void retire(Origin origin) {
    trials.remove(origin.id());
    standingBy.add(origin.id());
    chosen.remove(origin.name(), origin.id());
    rebuild();
  }

  synchronized void shadow(Candidate candidate) {
    shadows.putIfAbsent(candidate.origin().id(), candidate);
    rebuild();
  }

  synchronized Optional<Candidate> candidate(long bundle) {
    return Optional.ofNullable(shadows.get(bundle));
  }

  @Override
  public Optional<Lineup> lineup() {
    return lineup;
  }

  @Override
  public synchronized boolean failed(Part part, String what) {
    // A part that was swapped out while it had the message in hand is replaced already.
    if (rollBack(part.origin(), what) || !deciding.contains(part)) {
      return true;
    }
    if (reported.add(part)) {
      LOG.log(
          Level.ERROR, part.origin() + " " + what + "; the messages that it fails on are marked");
    }
    return false;
  }

  @Override
  public double timeBudget(Part part) {
    Trial trial = trials.get(part.origin().id());
    return trial == null ? settings.timeBudget() : trial.terms().timeBudget();
  }

  /** Starts the parts' meters, which a replay does without. */
  void meter(Clock clock) {
    metering = Optional.of(clock);
  }

  /** Most calls into the daemon only wait for a check, so its meter is that of the checks. */
  @Override
  public Optional<Latencies> latencies(Part part) {
    return part.isDaemon() ? Optional.empty() : checkLatencies(part);
  }

  @Override
  public Optional<Latencies> checkLatencies(Part part) {
    Optional<Clock> clock = metering;
    return clock.isPresent() ? part.meter().count(clock.get()) : Optional.empty();
  }

  private boolean rollBack(Origin origin, String what) {
    Trial trial = trials.remove(origin.id());
    if (trial == null) {
      return false;
    }
    chosen.remove(origin.name());
    trial.predecessor().ifPresent(previous -> chosen.put(origin.name(), previous));
    trial.predecessor().ifPresent(standingBy::remove);
    standingBy.add(origin.id());
    rebuild();
    trial.terms().onRollback().accept(what);
    return true;
  }

  private Set<String> off() {
    return Stream.concat(leftOut.stream(), settings.stagesOff().stream())
        .collect(Collectors.toSet());
  }

  private void rebuild() {
    shadows.values().forEach(candidate -> candidate.use(lineupWith(candidate.origin())));
    deciding = registry.of(chosen.values()).map(Registry.Entry::part).toList();
    lineup =
        registry.lineup(
            chosen.values(), settings.stageOrder(), off(), List.copyOf(shadows.values()));
  }
}
