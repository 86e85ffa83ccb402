package org.wayguard.station;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.check.Stage;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Note;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;

/**
 * Carries out the deployer's orders on the roster, between two of the running station's messages.
 */
final class Switching implements Switchboard {
  private final Roster roster;
  private final Clock clock;
  private final Supplier<Optional<LiveRun>> live;

  Switching(Roster roster, Clock clock, Supplier<Optional<LiveRun>> live) {
    this.roster = roster;
    this.clock = clock;
    this.live = live;
  }

  @Override
  public void standBy(long bundle) {
    roster.standBy(bundle);
  }

  @Override
  public Set<String> services(long bundle) {
    return partsOf(bundle)
        .flatMap(part -> Registry.SWAPPABLE.stream().filter(part::is))
        .map(Class::getSimpleName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public OptionalLong deciding(String name) {
    return roster.deciding().stream()
        .map(Part::origin)
        .filter(origin -> origin.name().equals(name))
        .mapToLong(Origin::id)
        .findFirst();
  }

  @Override
  public void rehearse(long bundle) throws BadInputException {
    Candidate candidate = candidate(bundle);
    Optional<LiveRun> run = live.get();
    if (run.isPresent()) {
      Part daemon = candidate.lineup().orElseThrow().readers().security();
      try {
        run.get().pipeline().ground().verifiers().of(daemon);
      } catch (RuntimeException | LinkageError e) {
        candidate.failed(daemon, "threw " + e);
      }
      run.get().rehearse(candidate);
    }
    Optional<String> failure = candidate.firstFailure();
    if (failure.isPresent()) {
      throw new BadInputException(
          candidate.origin() + " " + failure.get() + " when it was tried on the recent traffic");
    }
  }

  @Override
  public double decide(long bundle, Probation probation) throws BadInputException {
    Origin origin = candidate(bundle).origin();
    return between(
        origin,
        "swap",
        () ->
            roster.choose(
                origin,
                new Probation(
                    probation.timeBudget(),
                    what -> {
                      live.get()
                          .ifPresent(
                              run ->
                                  note(
                                      run,
                                      origin.name(),
                                      "rollback: " + origin.version() + " " + what));
                      probation.onRollback().accept(what);
                    })));
  }

  @Override
  public boolean confirm(long bundle) {
    return roster.confirm(bundle);
  }

  @Override
  public void retire(long bundle) throws BadInputException {
    Origin origin = origin(bundle);
    if (partsOf(bundle).anyMatch(part -> !part.is(Stage.class) && !part.is(Application.class))) {
      throw new BadInputException("the station cannot do without " + origin.name());
    }
    between(origin, "removal", () -> roster.retire(origin));
  }

  @Override
  public void shadow(long bundle) throws BadInputException {
    roster.shadow(candidate(bundle));
    Optional<LiveRun> run = live.get();
    if (run.isPresent()) {
      run.get().thread().call(() -> true);
    }
  }

  @Override
  public Optional<ShadowReport> report(long bundle) {
    return roster.candidate(bundle).map(Candidate::report);
  }

  @Override
  public long judged() {
    return live.get().map(run -> run.pipeline().counters().get(Counter.JUDGED)).orElse(0L);
  }

  /** Makes a change on the deciding thread, and gives the seconds until its lineup was taken up. */
  private double between(Origin origin, String cause, Runnable change) throws BadInputException {
    if (live.get().isEmpty()) {
      change.run();
      return 0;
    }
    LiveRun run = live.get().orElseThrow();
    AtomicLong pause = new AtomicLong();
    run.thread()
        .errand(
            (job, caller) -> {
              long start = clock.monotonicNanos();
              run.requireSwappable(origin, job, caller);
              change.run();
              note(run, origin.name(), cause);
              run.thread().execute(() -> pause.set(clock.monotonicNanos() - start));
              return true;
            });
    return run.thread().call(pause::get) / 1e9;
  }

  private void note(LiveRun run, String name, String cause) {
    String version =
        roster.deciding().stream()
            .map(Part::origin)
            .filter(origin -> origin.name().equals(name))
            .map(Origin::version)
            .findFirst()
            .orElse("none");
    run.thread().note(Note.BUNDLE, Map.of("name", name, "version", version, "cause", cause));
  }

  /** A bundle that stands by, once it is clear that the pipeline would be whole with it. */
  private Candidate candidate(long bundle) throws BadInputException {
    Origin origin = origin(bundle);
    Lineup lineup =
        roster
            .lineupWith(origin)
            .orElseThrow(
                () ->
                    new BadInputException(
                        origin
                            + " lacks a codec or the security daemon, which the version that decides provides"));
    List<String> names =
        Stream.concat(
                lineup.stages().stream().map(StagePart::name),
                lineup.applications().stream().map(ApplicationPart::name))
            .toList();
    for (String name : names) {
      if (Collections.frequency(names, name) > 1) {
        throw new BadInputException(
            origin
                + " has a stage or application named '"
                + name
                + "', as another bundle has; give it another name, or that bundle's symbolic name to replace it");
      }
    }
    Candidate candidate = new Candidate(origin, roster::settings, clock);
    candidate.use(Optional.of(lineup));
    return candidate;
  }

  private Origin origin(long bundle) throws BadInputException {
    return partsOf(bundle)
        .map(Part::origin)
        .findFirst()
        .orElseThrow(() -> new BadInputException("the bundle has registered no swappable service"));
  }

  private Stream<Part> partsOf(long bundle) {
    return roster.entries().stream()
        .map(Registry.Entry::part)
        .filter(part -> part.origin().id() == bundle);
  }
}
