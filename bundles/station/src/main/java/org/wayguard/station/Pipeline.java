package org.wayguard.station;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.time.Clock;

/**
 * The duty cycle of a deciding thread: take up a new lineup, do what is due, read what has arrived
 * and start its signature checks, and judge the oldest arrival.
 */
final class Pipeline implements DecidingThread.Duty, AutoCloseable {
  /** Where results go. It is called on the deciding thread. */
  interface Outlet {
    void passed(Job job, Passage passage);

    /** The pipeline has stopped on a fault of its own. */
    void broke(Throwable cause);
  }

  /**
   * What a pipeline shares with its shadows.
   *
   * @param patient whether to wait for a shadow that falls behind, as a replay does
   */
  record Ground(
      Supplier<Limits> settings,
      Verifiers verifiers,
      Clock clock,
      int signatureThreads,
      boolean patient) {
    Ground withoutPool() {
      return new Ground(settings, verifiers, clock, 0, patient);
    }
  }

  /** Arrivals that are read ahead, so that the pool has signatures to check. */
  static final int WINDOW = 64;

  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final LineupSource source;
  private final Ground ground;
  private final Knowledge knowledge;
  private final Optional<Applications> applications;
  private final Outlet outlet;
  private final Judge judge;
  private final SignatureChecks signatures;
  private final Agenda agenda;
  private final DecidingThread thread;
  private final Inbox inbox;
  private final Deque<Job> window = new ArrayDeque<>();
  private final Map<Candidate, Shadow> shadows = new ConcurrentHashMap<>();

  private @Nullable Lineup adopted;
  private Job adoption = Job.errand();
  private volatile boolean idle;
  private volatile boolean closed;

  Pipeline(
      String name,
      LineupSource source,
      Ground ground,
      Knowledge knowledge,
      Optional<Applications> applications,
      Inbox inbox,
      Outlet outlet) {
    this.source = source;
    this.ground = ground;
    this.knowledge = knowledge;
    this.applications = applications;
    this.inbox = inbox;
    this.outlet = outlet;
    judge = new Judge(knowledge);
    signatures = new SignatureChecks(source, knowledge, window, ground.signatureThreads());
    agenda = new Agenda(ground.clock());
    thread = new DecidingThread(name, source, knowledge.counters(), this);
  }

  void start() {
    thread.start();
  }

  Ground ground() {
    return ground;
  }

  Counters counters() {
    return knowledge.counters();
  }

  Collection<Shadow> shadows() {
    return shadows.values();
  }

  boolean isClosed() {
    return closed;
  }

  boolean isOwnThread() {
    return thread.isCurrent();
  }

  /** Says whether the inbox had room. */
  boolean submit(Job job) {
    boolean taken = inbox.add(job);
    if (idle) {
      thread.wake();
    }
    return taken;
  }

  void execute(Agenda.Chore chore) {
    agenda.add(chore);
    thread.wake();
  }

  StationThread.Timer schedule(double seconds, boolean repeating, Runnable work) {
    StationThread.Timer timer = agenda.schedule(seconds, repeating, work);
    thread.wake();
    return timer;
  }

  @Override
  public void close() {
    closed = true;
    thread.wake();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A lineup is the same instance until something changes.
  public boolean cycle(Caller caller) {
    if (closed) {
      applications.ifPresent(all -> all.align(List.of(), adoption, caller));
      shadows.values().forEach(Shadow::close);
      signatures.close();
      return false;
    }
    Lineup lineup = source.lineup().orElse(null);
    if (lineup != null && lineup != adopted) {
      adopt(lineup, caller);
    }
    if (isBetweenJobs()) {
      agenda.runDue(caller);
    }
    if (lineup == null) {
      LockSupport.parkNanos(Math.min(IDLE_NANOS, agenda.nanosUntilDue()));
    } else if (lineup == source.lineup().orElse(null)) {
      admit(lineup, caller);
      if (window.isEmpty()) {
        rest();
      } else {
        decide(window.getFirst(), lineup, caller);
      }
    }
    return true;
  }

  @Override
  public void recover() {
    signatures.renewPool();
  }

  @Override
  public void broke(Throwable cause) {
    outlet.broke(cause);
  }

  private void adopt(Lineup lineup, Caller caller) {
    applications.ifPresent(all -> all.align(lineup.applications(), adoption, caller));
    for (Candidate gone : Set.copyOf(shadows.keySet())) {
      if (!lineup.shadows().contains(gone)) {
        requireNonNull(shadows.remove(gone)).close();
      }
    }
    for (Candidate candidate : lineup.shadows()) {
      if (!shadows.containsKey(candidate)) {
        Optional<Applications> copies =
            applications.map(all -> new Applications(all.snapshots(adoption, caller)));
        shadows.put(candidate, new Shadow(candidate, ground, knowledge.fork(true), copies));
      }
    }
    adopted = lineup;
    adoption = Job.errand();
  }

  /** A job that applications have yet to see is still the message in hand. */
  private boolean isBetweenJobs() {
    return window.isEmpty() || window.getFirst().passage().isEmpty();
  }

  private void rest() {
    idle = true;
    if (inbox.isEmpty()) {
      LockSupport.parkNanos(Math.min(IDLE_NANOS, agenda.nanosUntilDue()));
    }
    idle = false;
  }

  private void admit(Lineup lineup, Caller caller) {
    Job urgent = isBetweenJobs() ? inbox.pollUrgent() : null;
    if (urgent != null) {
      window.addFirst(urgent);
      return;
    }
    while (window.size() < (signatures.pooled() ? WINDOW : 1)) {
      Job job = inbox.poll();
      if (job == null) {
        return;
      }
      window.addLast(job);
      signatures.start(job, read(job, lineup.readers(), caller));
    }
  }

  private void decide(Job job, Lineup lineup, Caller caller) {
    if (job.passage().isEmpty()) {
      Reading reading =
          job.reading()
              .filter(early -> early.readers().equals(lineup.readers()))
              .orElseGet(() -> read(job, lineup.readers(), caller));
      job.decided(
          judge.decide(
              job, reading, signatures.finish(job, reading, caller), lineup.stages(), caller));
    }
    applications.ifPresent(all -> all.serve(lineup.applications(), job, caller));
    window.removeFirst();
    Passage passage = job.passage().orElseThrow();
    if (!shadows.isEmpty()) {
      shadows.values().forEach(shadow -> shadow.show(passage, ground.patient()));
    }
    outlet.passed(job, passage);
  }

  private Reading read(Job job, Readers readers, Caller caller) {
    Reading reading = FrameReader.read(job, readers, ground.verifiers(), caller);
    job.read(reading);
    return reading;
  }
}
