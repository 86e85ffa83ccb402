package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.Fields;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.Rig;

/**
 * A pipeline's application instances. Every step here can be cut short by a rollback or a hang and
 * taken up again, so each notes its progress before it calls a part.
 */
final class Applications implements Instances {
  private static final System.Logger LOG = System.getLogger(Applications.class.getName());

  private record Running(
      ApplicationPart application, Application.Instance instance, Optional<LentRig> rig) {}

  /** What one instance is given. */
  private record Surroundings(Instances others, Optional<Home> home, Optional<Rig> rig)
      implements Application.Context {
    @Override
    public <T> Optional<T> find(Class<T> type) {
      return others.find(type);
    }
  }

  private final Optional<Home> home;
  private final Optional<Rig> rig;
  private final Map<String, Running> running = new LinkedHashMap<>();

  /** The instances in {@link #running}, for other threads. */
  private volatile List<Application.Instance> instances = List.of();

  /** Every rig that is still out, also with an instance whose start was cut short. */
  private final Set<LentRig> lent = new LinkedHashSet<>();

  /** The last good handover of each, which a rollback falls back on. */
  private final Map<String, Handover> handovers;

  /** The one whose call has not come back, and whose state is therefore not asked for. */
  private @Nullable String suspect;

  /** Instances that must touch nothing, as in a replay or a shadow. */
  Applications(Map<String, Handover> handovers) {
    this(Optional.empty(), Optional.empty(), handovers);
  }

  Applications(Optional<Home> home, Optional<Rig> rig, Map<String, Handover> handovers) {
    this.home = home;
    this.rig = rig;
    this.handovers = new HashMap<>(handovers);
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    for (Application.Instance instance : instances) {
      if (type.isInstance(instance)) {
        return Optional.of(type.cast(instance));
      }
    }
    return Optional.empty();
  }

  /** Stops and starts instances until they are those of the lineup. */
  void align(List<ApplicationPart> wanted, Job job, Caller caller) {
    idleRigs().forEach(LentRig::halt);
    for (Running old : List.copyOf(running.values())) {
      if (!wanted.contains(old.application())) {
        running.remove(old.application().name());
        listInstances();
        old.rig().ifPresent(LentRig::halt);
        if (old.application().name().equals(suspect)) {
          suspect = null;
        } else {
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
        Optional<LentRig> own = rig.map(LentRig::new);
        own.ifPresent(lent::add);
        Surroundings context = new Surroundings(this, home, own.map(Rig.class::cast));
        ask(next, job, caller, () -> next.part().as(Application.class).start(context, state))
            .ifPresent(instance -> running.put(next.name(), new Running(next, instance, own)));
        listInstances();
      }
    }
    for (LentRig idle : idleRigs()) {
      idle.release();
      lent.remove(idle);
    }
  }

  private void listInstances() {
    instances = running.values().stream().map(Running::instance).toList();
  }

  /** The rigs that no running instance has. */
  private List<LentRig> idleRigs() {
    return lent.stream()
        .filter(
            one -> running.values().stream().noneMatch(user -> user.rig().equals(Optional.of(one))))
        .toList();
  }

  /** Shows a decided job to each application that has not yet seen it. */
  void serve(List<ApplicationPart> order, Job job, Caller caller) {
    for (ApplicationPart application : order) {
      Running next = running.get(application.name());
      if (next != null && !job.served(application.name())) {
        Passage passage = job.passage().orElseThrow();
        suspect = application.name();
        Optional<List<Bulletin>> said =
            ask(application, job, caller, () -> show(next.instance(), passage));
        suspect = null;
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
