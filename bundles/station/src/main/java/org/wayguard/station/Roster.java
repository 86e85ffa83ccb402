package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.check.Stage;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.station.BundleName;
import org.wayguard.api.station.Parts;

/** Every swappable service that is registered, and which version of each bundle decides. */
final class Roster implements Parts, LineupSource {
  private static final System.Logger LOG = System.getLogger(Roster.class.getName());

  private final List<Part> parts = new ArrayList<>();
  private final Map<Part, StagePart> stages = new HashMap<>();
  private final Set<String> leftOut = new HashSet<>();
  private final Set<Part> reported = new HashSet<>();

  private volatile Limits settings;
  private volatile List<Part> deciding = List.of();
  private volatile Optional<Lineup> lineup = Optional.empty();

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

  void add(Part part) {
    // Asked before the lock is taken, since a stage's own code may hang.
    Optional<StagePart> stage =
        part.is(Stage.class) ? Optional.of(StagePart.of(part)) : Optional.empty();
    synchronized (this) {
      parts.add(part);
      stage.ifPresent(described -> stages.put(part, described));
      rebuild();
    }
  }

  synchronized void remove(Part part) {
    parts.remove(part);
    stages.remove(part);
    reported.remove(part);
    rebuild();
  }

  @Override
  public Optional<Lineup> lineup() {
    return lineup;
  }

  @Override
  public synchronized boolean failed(Part part, String what) {
    if (reported.add(part)) {
      LOG.log(
          Level.ERROR, part.origin() + " " + what + "; the messages that it fails on are marked");
    }
    return false;
  }

  @Override
  public double timeBudget(Part part) {
    return settings.timeBudget();
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return first(deciding, type).map(part -> part.as(type));
  }

  @Override
  public <T> T require(Class<T> type) {
    return find(type)
        .orElseThrow(
            () ->
                new IllegalStateException("no running bundle provides a " + type.getSimpleName()));
  }

  @Override
  public List<String> stages() {
    return lineup.stream().flatMap(now -> now.stages().stream()).map(StagePart::name).toList();
  }

  @Override
  public synchronized void leaveOut(String bundle) throws BadInputException {
    List<String> names =
        stages.values().stream()
            .filter(
                stage ->
                    stage.name().equals(bundle)
                        || BundleName.matches(stage.part().origin().name(), bundle))
            .map(StagePart::name)
            .toList();
    if (names.isEmpty()) {
      throw new BadInputException(
          "no stage or bundle of checks is named '"
              + bundle
              + "'; the stages are "
              + String.join(", ", stages()));
    }
    leftOut.addAll(names);
    rebuild();
  }

  /** Of two versions of a bundle, the one that came first decides. */
  private void rebuild() {
    Map<String, Long> chosen = new HashMap<>();
    parts.forEach(part -> chosen.putIfAbsent(part.origin().name(), part.origin().id()));
    deciding = parts.stream().filter(part -> chosen.containsValue(part.origin().id())).toList();
    lineup = lineupOf(deciding);
  }

  private Optional<Lineup> lineupOf(List<Part> members) {
    Optional<Part> network = first(members, NetworkCodec.class);
    Optional<Part> codec = first(members, MessageCodec.class);
    Optional<Part> security = first(members, SecurityDaemon.class);
    if (network.isEmpty() || codec.isEmpty() || security.isEmpty()) {
      return Optional.empty();
    }
    List<StagePart> line =
        members.stream()
            .flatMap(part -> Stream.ofNullable(stages.get(part)))
            .filter(stage -> !leftOut.contains(stage.name()))
            .sorted(Comparator.comparingInt(StagePart::order).thenComparing(StagePart::name))
            .toList();
    return Optional.of(new Lineup(network.get(), codec.get(), security.get(), line));
  }

  private static Optional<Part> first(List<Part> members, Class<?> type) {
    return members.stream().filter(part -> part.is(type)).findFirst();
  }
}
