package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.Fields;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.live.Home;

/**
 * A pipeline's application instances. Every step here can be cut short by a rollback or a hang and
 * taken up again, so each notes its progress before it calls a part.
 */
final class Applications implements Application.Context {
  private static final System.Logger LOG = System.getLogger(Applications.class.getName());

  private record Running(ApplicationPart application, Application.Instance instance) {}

  private final Optional<Home> home;
  private final Map<String, Running> running = new LinkedHashMap<>();

  /** The last good handover of each, which a rollback falls back on. */
  private final Map<String, Handover> handovers;

  /** Those that have failed, and whose state is therefore not asked for. */
  private final Set<String> suspect = new HashSet<>();

  Applications(Optional<Home> home, Map<String, Handover> handovers) {
    this.home = home;
    this.handovers = new HashMap<>(handovers);
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return running.values().stream()
        .map(Running::instance)
        .filter(type::isInstance)
        .findFirst()
        .map(type::cast);
  }

  @Override
  public Optional<Home> home() {
    return home;
  }

  /** Stops and starts instances until they are those of the lineup. */
  void align(List<ApplicationPart> wanted, Job job, Caller caller) {
    for (Running old : List.copyOf(running.values())) {
      if (!wanted.contains(old.application())) {
        running.remove(old.application().name());
        if (!suspect.remove(old.application().name())) {
          snapshot(old, job, caller)
              .ifPresent(state -> handovers.put(old.application().name(), state));
        }
        ask(
            old.application(),
            job,
            caller,
            () -> {
              old.instance().stop();
              return true;
            });
      }
    }
    for (ApplicationPart next : wanted) {
      if (!running.containsKey(next.name())) {
        Optional<Handover> state = Optional.ofNullable(handovers.get(next.name()));
        ask(next, job, caller, () -> next.part().as(Application.class).start(this, state))
            .ifPresent(instance -> running.put(next.name(), new Running(next, instance)));
      }
    }
  }

  /** Shows a decided job to each application that has not yet seen it. */
  void serve(List<ApplicationPart> order, Job job, Caller caller) {
    for (ApplicationPart application : order) {
      Running next = running.get(application.name());
      if (next != null && !job.served(application.name())) {
        Passage passage = job.passage().orElseThrow();
        suspect.add(application.name());
        Optional<List<Bulletin>> said =
            ask(application, job, caller, () -> show(next.instance(), passage));
        suspect.remove(application.name());
        job.serve(application.name(), said.orElse(List.of()));
      }
    }
  }

  /** Everyone's present state, for a shadow to start from. */
  Map<String, Handover> snapshots(Job job, Caller caller) {
    Map<String, Handover> states = new HashMap<>();
    running.forEach(
        (name, one) -> snapshot(one, job, caller).ifPresent(state -> states.put(name, state)));
    return states;
  }

  /** Why an application of a bundle cannot be swapped now. */
  Optional<String> refusal(String bundle, Job job, Caller caller) {
    return running.values().stream()
        .filter(one -> one.application().part().origin().name().equals(bundle))
        .flatMap(
            one ->
                ask(one.application(), job, caller, one.instance()::refusesSwap)
                    .flatMap(reason -> reason)
                    .stream())
        .findFirst();
  }

  Map<String, Object> status(Instant now, Job job, Caller caller) {
    Map<String, Object> all = new TreeMap<>();
    running.forEach(
        (name, one) ->
            ask(one.application(), job, caller, () -> Fields.NONE.and(one.instance().status(now)))
                .filter(status -> !status.isEmpty())
                .ifPresent(status -> all.put(name, status)));
    return all;
  }

  private static List<Bulletin> show(Application.Instance instance, Passage passage) {
    if (passage.ego().isPresent()) {
      return List.copyOf(instance.located(passage.ego().get()));
    }
    return passage.own()
        ? List.of()
        : List.copyOf(instance.judged(passage.judgement().orElseThrow()));
  }

  private static Optional<Handover> snapshot(Running one, Job job, Caller caller) {
    try {
      return ask(one.application(), job, caller, one.instance()::handOver).flatMap(state -> state);
    } catch (Caller.Replaced e) {
      return Optional.empty(); // It is on its way out, and must still be stopped.
    }
  }

  private static <T> Optional<T> ask(
      ApplicationPart application, Job job, Caller caller, Caller.Call<T> call) {
    try {
      return Optional.of(caller.call(application.part(), job, call));
    } catch (PartFailure | MalformedException e) {
      LOG.log(Level.DEBUG, "an application is passed over", e);
      return Optional.empty();
    }
  }
}
