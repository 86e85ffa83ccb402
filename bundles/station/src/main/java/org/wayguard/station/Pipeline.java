package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.vehicle.EgoState;

/**
 * The deciding thread and its duty cycle: read what has arrived, start its signature checks, and
 * judge the oldest. A thread that hangs in a part is abandoned, and a new one carries on.
 */
final class Pipeline implements AutoCloseable {
  /** Where results go. It is called on the deciding thread. */
  interface Outlet {
    /** An arrival is through; only an ego state has no judgement. */
    void passed(Arrival arrival, Optional<Judgement> judgement, Caller caller);

    /** The pipeline has stopped on a fault of its own. */
    void broke(Throwable cause);
  }

  /** Arrivals that are read ahead, so that the pool has signatures to check. */
  static final int WINDOW = 64;

  private static final System.Logger LOG = System.getLogger(Pipeline.class.getName());
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final String name;
  private final LineupSource source;
  private final Outlet outlet;
  private final Counters counters = new Counters();
  private final Verifiers verifiers;
  private final Knowledge knowledge;
  private final Judge judge;
  private final SignatureChecks signatures;
  private final Watchdog watchdog;
  private final StuckThreads stuck = new StuckThreads();

  /** Those who feed it keep it bounded, each in its own way. */
  private final Queue<Arrival> inbox = new ConcurrentLinkedQueue<>();

  private final Deque<Job> window = new ArrayDeque<>();

  private record Decider(Thread thread, Caller caller) {}

  private volatile Decider decider;
  private volatile boolean idle;
  private volatile boolean closed;

  Pipeline(
      String name,
      LineupSource source,
      Supplier<Limits> settings,
      ReplayOptions options,
      Outlet outlet) {
    this.name = name;
    this.source = source;
    this.outlet = outlet;
    verifiers = new Verifiers(options.trust());
    knowledge = new Knowledge(options, settings, counters);
    judge = new Judge(knowledge, counters);
    signatures = new SignatureChecks(knowledge, window, settings.get().signatureThreads());
    decider = newDecider();
    watchdog = new Watchdog(name + "-watchdog", this::visit, source, this::abandon);
  }

  /** Starts the threads, once the trust material has proved usable. */
  void start() throws BadInputException {
    Lineup lineup =
        source
            .lineup()
            .orElseThrow(
                () ->
                    new IllegalStateException("the codecs or the security daemon are not running"));
    verifiers.of(lineup.security());
    decider.thread().start();
    watchdog.start();
  }

  Counters counters() {
    return counters;
  }

  Verifiers verifiers() {
    return verifiers;
  }

  void submit(Arrival arrival) {
    if (!(arrival instanceof EgoState)) {
      counters.add(Counter.RECEIVED, 1);
    }
    inbox.add(arrival);
    if (idle) {
      LockSupport.unpark(decider.thread());
    }
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(decider.thread());
    watchdog.close();
    signatures.close();
  }

  private Decider newDecider() {
    Caller caller = new Caller(source, counters, stuck);
    Thread thread = new Thread(() -> run(caller), name);
    thread.setDaemon(true);
    return new Decider(thread, caller);
  }

  private void run(Caller caller) {
    try {
      while (!closed) {
        try {
          cycle(caller);
        } catch (Caller.Replaced e) {
          LOG.log(Level.DEBUG, "judging the message in hand again");
        }
      }
    } catch (Caller.Abandoned e) {
      LOG.log(Level.DEBUG, "a hung call has returned, and its result is discarded");
    } catch (RuntimeException | Error e) {
      outlet.broke(e);
    }
  }

  private void cycle(Caller caller) {
    Optional<Lineup> lineup = source.lineup();
    if (lineup.isEmpty()) {
      LockSupport.parkNanos(IDLE_NANOS);
      return;
    }
    admit(lineup.get(), caller);
    Job oldest = window.peekFirst();
    if (oldest != null) {
      decide(oldest, lineup.get(), caller);
      return;
    }
    idle = true;
    if (inbox.isEmpty()) {
      LockSupport.parkNanos(IDLE_NANOS);
    }
    idle = false;
  }

  private void admit(Lineup lineup, Caller caller) {
    while (window.size() < WINDOW) {
      Arrival next = inbox.poll();
      if (next == null) {
        return;
      }
      Job job = new Job(next);
      window.addLast(job);
      signatures.start(job, read(job, lineup, caller));
    }
  }

  @SuppressWarnings("ReferenceEquality") // A lineup is the same instance until something changes.
  private void decide(Job job, Lineup lineup, Caller caller) {
    Optional<Judgement> judgement = Optional.empty();
    if (job.arrival() instanceof EgoState ego) {
      knowledge.locate(ego);
    } else {
      Reading reading =
          job.reading()
              .filter(early -> early.lineup() == lineup)
              .orElseGet(() -> read(job, lineup, caller));
      judgement =
          Optional.of(judge.decide(job, reading, signatures.finish(job, reading, caller), caller));
    }
    window.removeFirst();
    outlet.passed(job.arrival(), judgement, caller);
  }

  private Reading read(Job job, Lineup lineup, Caller caller) {
    Reading reading = FrameReader.read(job, lineup, verifiers, caller);
    job.read(reading);
    return reading;
  }

  private Optional<Caller.Visit> visit() {
    return decider.caller().visit();
  }

  /** Runs on the watchdog, which owns the pipeline's state between the old thread and the new. */
  private void abandon(Caller.Visit hung) {
    Decider old = decider;
    if (!old.caller().abandon(hung)) {
      return;
    }
    stuck.add(old.thread(), hung.part());
    old.thread().interrupt();
    counters.add(Counter.PART_FAILURES, 1);
    hung.job().hangs(hung.part());
    source.failed(hung.part(), "hung for more than " + source.timeBudget(hung.part()) + " s");
    signatures.renewPool();
    decider = newDecider();
    decider.thread().start();
  }
}
