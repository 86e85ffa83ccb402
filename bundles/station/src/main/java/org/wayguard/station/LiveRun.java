package org.wayguard.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.LiveStation;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.time.Clock;

/** The running station's pipeline: fed by the links, followed by the listeners. */
final class LiveRun implements LiveStation.Session, Pipeline.Outlet {
  /** A second of 50 vehicles: enough to load a new version's classes and meet its signers. */
  private static final int REHEARSAL = 512;

  private static final long DRAIN_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** Once so many real frames have been judged, they have done what the drill is for. */
  private static final int WARM = 200;

  private final Roster roster;
  private final Knowledge knowledge;
  private final Applications applications;
  private final Listeners listeners;
  private final Consumer<Pipeline> onClose;
  private final Triage queue;
  private final Pipeline pipeline;
  private final LiveIntake intake;
  private final LiveThread thread;
  private final Deque<Heard> recent = new ArrayDeque<>();
  private final CompletableFuture<Throwable> breakdown = new CompletableFuture<>();
  private int recentWeight;

  LiveRun(
      Roster roster,
      Pipeline.Ground ground,
      Home home,
      Rig rig,
      Listeners listeners,
      Consumer<Pipeline> onClose) {
    this.roster = roster;
    roster.meter(ground.clock());
    this.listeners = listeners;
    this.onClose = onClose;
    knowledge = new Knowledge(ReplayOptions.DEFAULT.withTrustedClock(), ground.settings());
    applications = new Applications(Optional.of(home), Optional.of(rig), Map.of());
    queue = new Triage(ground.clock(), knowledge.counters());
    pipeline =
        new Pipeline(
            "wayguard-station", roster, ground, knowledge, Optional.of(applications), queue, this);
    intake = new LiveIntake(pipeline, queue);
    thread = new LiveThread(pipeline, note -> tell(listener -> listener.noted(note)));
  }

  Instances instances() {
    return applications;
  }

  Pipeline pipeline() {
    return pipeline;
  }

  @Override
  public Intake intake() {
    return intake;
  }

  @Override
  public LiveThread thread() {
    return thread;
  }

  @Override
  public Map<String, Object> status() {
    try {
      return thread
          .errand(
              (job, caller) ->
                  queue
                      .status()
                      .and(knowledge.sizes())
                      .and(applications.status(pipeline.ground().clock().now(), job, caller)))
          .and("parts", roster.lineup().map(Lineup::meters).orElse(List.of()));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Throws if an application of the bundle cannot be swapped now; for an errand. */
  void requireSwappable(Origin origin, Job job, Caller caller) throws BadInputException {
    Optional<String> refusal = applications.refusal(origin.name(), job, caller);
    if (refusal.isPresent()) {
      throw new BadInputException(origin.name() + " cannot be swapped now: " + refusal.get());
    }
  }

  /**
   * Runs a candidate over the recent traffic, without tracks, to which that traffic would be old.
   */
  void rehearse(Candidate candidate) throws BadInputException {
    record Script(Knowledge knowledge, Applications applications, List<Heard> traffic) {}
    Script script =
        thread.errand(
            (job, caller) ->
                new Script(
                    knowledge.fork(false),
                    new Applications(applications.snapshots(job, caller)),
                    List.copyOf(recent)));
    try (Rehearsal rehearsal =
        new Rehearsal(candidate, pipeline.ground(), script.knowledge(), script.applications())) {
      rehearsal.play(script.traffic());
    }
  }

  @Override
  public void warmUp() {
    BooleanSupplier cold =
        () -> !pipeline.isClosed() && pipeline.counters().get(Counter.JUDGED) < WARM;
    Thread drill =
        new Thread(
            () ->
                roster
                    .lineup()
                    .ifPresent(lineup -> Rehearsal.drill(lineup, pipeline.ground(), cold)),
            "wayguard-drill");
    drill.setDaemon(true);
    drill.start();
  }

  @Override
  public void awaitEnd() {
    try {
      Throwable cause = breakdown.get();
      throw new IllegalStateException("the pipeline has stopped: " + cause, cause);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException asked) {
      // The interrupt was the request to stop, and must not disturb the stopping.
    }
  }

  @Override
  public void drain() {
    Clock clock = pipeline.ground().clock();
    long start = clock.monotonicNanos();
    while (!queue.isDrained()
        && !breakdown.isDone()
        && clock.monotonicNanos() - start < DRAIN_NANOS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  @Override
  public void close() {
    try {
      if (!breakdown.isDone()) {
        // Applications store what they have when they stop, so the process must wait for that.
        thread.errand(
            (job, caller) -> {
              applications.align(List.of(), job, caller);
              pipeline.close();
              return true;
            });
      }
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    } finally {
      pipeline.close();
      onClose.accept(pipeline);
    }
  }

  @Override
  public void passed(Job job, Passage passage) {
    passage.judgement().ifPresent(judgement -> tell(listener -> listener.judged(judgement)));
    passage.ego().ifPresent(ego -> tell(listener -> listener.located(ego)));
    passage.bulletins().forEach(bulletin -> tell(listener -> listener.published(bulletin)));
    recent.addLast(passage.heard());
    recentWeight += recent.getLast().weight();
    while (recentWeight > REHEARSAL) {
      recentWeight -= recent.removeFirst().weight();
    }
    queue.passed(passage);
  }

  @Override
  public void broke(Throwable cause) {
    breakdown.complete(cause);
  }

  private void tell(Consumer<StationListener> news) {
    int failures = listeners.tell(news);
    if (failures > 0) {
      pipeline.counters().add(Counter.LISTENER_FAILURES, failures);
    }
  }
}
