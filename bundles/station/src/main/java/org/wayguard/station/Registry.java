package org.wayguard.station;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.check.Stage;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.security.SecurityDaemon;

/** The swappable services that are registered, and the lineups that can be made of them. */
final class Registry {
  /** A service with what it has said of itself. */
  record Entry(Part part, Optional<StagePart> stage, Optional<ApplicationPart> application) {
    /** This calls the part's own code, so no lock may be held. */
    static Entry of(Part part) {
      return new Entry(
          part,
          part.is(Stage.class) ? Optional.of(StagePart.of(part)) : Optional.empty(),
          part.is(Application.class) ? Optional.of(ApplicationPart.of(part)) : Optional.empty());
    }

    Optional<String> name() {
      return stage.map(StagePart::name).or(() -> application.map(ApplicationPart::name));
    }
  }

  static final List<Class<?>> SWAPPABLE =
      List.of(
          NetworkCodec.class,
          MessageCodec.class,
          SecurityDaemon.class,
          Stage.class,
          Application.class);

  private final List<Entry> entries = new ArrayList<>();

  void add(Entry entry) {
    entries.add(entry);
  }

  void remove(Part part) {
    entries.removeIf(entry -> entry.part().equals(part));
  }

  Stream<Entry> of(Collection<Long> bundles) {
    return entries.stream().filter(entry -> bundles.contains(entry.part().origin().id()));
  }

  Stream<Entry> all() {
    return entries.stream();
  }

  Optional<Origin> origin(long bundle) {
    return of(List.of(bundle)).map(entry -> entry.part().origin()).findFirst();
  }

  /**
   * The lineup of some bundles.
   *
   * @param order names of the stages that come first, in this order
   * @param off names of the stages and applications to leave out
   */
  Optional<Lineup> lineup(
      Collection<Long> bundles, List<String> order, Set<String> off, List<Candidate> shadows) {
    List<Entry> members =
        of(bundles).filter(entry -> entry.name().filter(off::contains).isEmpty()).toList();
    Optional<Part> network = first(members, NetworkCodec.class);
    Optional<Part> codec = first(members, MessageCodec.class);
    Optional<Part> security = first(members, SecurityDaemon.class);
    if (network.isEmpty() || codec.isEmpty() || security.isEmpty()) {
      return Optional.empty();
    }
    Comparator<StagePart> listedFirst =
        Comparator.comparingInt(
            stage -> order.contains(stage.name()) ? order.indexOf(stage.name()) : order.size());
    return Optional.of(
        new Lineup(
            new Readers(network.get(), codec.get(), security.get()),
            members.stream()
                .flatMap(entry -> entry.stage().stream())
                .sorted(
                    listedFirst.thenComparingInt(StagePart::order).thenComparing(StagePart::name))
                .toList(),
            members.stream()
                .flatMap(entry -> entry.application().stream())
                .sorted(
                    Comparator.comparingInt(ApplicationPart::order)
                        .thenComparing(ApplicationPart::name))
                .toList(),
            shadows));
  }

  private static Optional<Part> first(List<Entry> members, Class<?> type) {
    return members.stream().map(Entry::part).filter(part -> part.is(type)).findFirst();
  }
}
