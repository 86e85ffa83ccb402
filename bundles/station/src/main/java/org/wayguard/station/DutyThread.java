package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;

/** A duty of the live rig. */
final class DutyThread implements Rig.Duty {
  private static final System.Logger LOG = System.getLogger(DutyThread.class.getName());
  private static final long CLOSE_MILLIS = 1000;

  private final long period;
  private final Runnable work;
  private final Clock clock;
  private final Thread thread;
  private final AtomicBoolean woken = new AtomicBoolean();
  private volatile boolean closed;
  private boolean failing;

  private DutyThread(String name, double seconds, Runnable work, Clock clock) {
    if (seconds < 1e-6) {
      throw new IllegalArgumentException("a duty needs a period");
    }
    period = Math.round(seconds * 1e9);
    this.work = work;
    this.clock = clock;
    thread = new Thread(this::run, "wayguard-" + name);
    thread.setDaemon(true);
  }

  static DutyThread start(String name, double seconds, Runnable work, Clock clock) {
    DutyThread duty = new DutyThread(name, seconds, work, clock);
    duty.thread.start();
    return duty;
  }

  private void run() {
    long due = clock.monotonicNanos();
    while (!closed) {
      long late = clock.monotonicNanos() - due;
      if (woken.getAndSet(false) || late >= 0) {
        if (late >= 0) {
          due += (late / period + 1) * period;
        }
        takeTurn();
      } else {
        LockSupport.parkNanos(-late);
      }
    }
  }

  private void takeTurn() {
    try {
      work.run();
      failing = false;
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      if (!failing) {
        LOG.log(Level.ERROR, thread.getName() + " has failed, and tries again", e);
      }
      failing = true;
    }
  }

  @Override
  public void wake() {
    if (!woken.getAndSet(true)) {
      LockSupport.unpark(thread);
    }
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    if (!thread.equals(Thread.currentThread())) {
      try {
        thread.join(CLOSE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
