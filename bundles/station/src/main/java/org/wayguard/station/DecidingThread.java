package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs a duty cycle on one thread. If that hangs in a part, it is abandoned and a new one carries
 * on.
 */
final class DecidingThread implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(DecidingThread.class.getName());

  /** The work of the thread. */
  interface Duty {
    /** One round, which may wait a little; false once there is nothing more to do, ever. */
    boolean cycle(Caller caller);

    /** Called between the old thread and the new. */
    void recover();

    void broke(Throwable cause);
  }

  private record Shift(Thread thread, Caller caller) {}

  private final String name;
  private final LineupSource source;
  private final Counters counters;
  private final Duty duty;
  private final StuckThreads stuck = new StuckThreads();
  private final Watchdog watchdog;
  private volatile Shift shift;

  DecidingThread(String name, LineupSource source, Counters counters, Duty duty) {
    this.name = name;
    this.source = source;
    this.counters = counters;
    this.duty = duty;
    shift = newShift();
    watchdog = new Watchdog(name + "-watchdog", this::visit, source, this::abandon);
  }

  void start() {
    shift.thread().start();
    watchdog.start();
  }

  void wake() {
    LockSupport.unpark(shift.thread());
  }

  boolean isCurrent() {
    return Thread.currentThread().equals(shift.thread());
  }

  @Override
  public void close() {
    watchdog.close();
  }

  private Shift newShift() {
    Caller caller = new Caller(source, counters, stuck);
    Thread thread = new Thread(() -> run(caller), name);
    thread.setDaemon(true);
    return new Shift(thread, caller);
  }

  private void run(Caller caller) {
    try {
      boolean more = true;
      while (more) {
        try {
          more = duty.cycle(caller);
        } catch (Caller.Replaced e) {
          LOG.log(Level.DEBUG, "judging the message in hand again");
        }
      }
      close();
    } catch (Caller.Abandoned e) {
      LOG.log(Level.DEBUG, "a hung call has returned, and its result is discarded");
    } catch (RuntimeException | Error e) {
      close();
      duty.broke(e);
    }
  }

  private Optional<Caller.Visit> visit() {
    return shift.caller().visit();
  }

  /** Runs on the watchdog, which owns the pipeline's state between the old thread and the new. */
  private void abandon(Caller.Visit hung) {
    Shift old = shift;
    double budget = source.timeBudget(hung.part());
    if (!old.caller().abandon(hung)) {
      return;
    }
    stuck.add(old.thread(), hung.part());
    old.thread().interrupt();
    counters.add(Counter.PART_FAILURES, 1);
    hung.job().hangs(hung.part());
    source.failed(hung.part(), "hung for more than " + budget + " s");
    duty.recover();
    shift = newShift();
    shift.thread().start();
  }
}
