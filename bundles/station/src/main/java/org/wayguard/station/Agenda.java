package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.time.Clock;

/** The work that waits for the deciding thread beside messages: tasks, and timers. */
final class Agenda {
  private static final System.Logger LOG = System.getLogger(Agenda.class.getName());

  /**
   * Work that may call parts. One that is cut short by a rollback or a hang is not taken up again.
   */
  interface Chore {
    void run(Job job, Caller caller);
  }

  /** A timer; its period is 0 if it runs once. */
  static final class Alarm implements StationThread.Timer {
    private final long period;
    private volatile @Nullable Runnable work;
    private long due;

    private Alarm(long due, long period, Runnable work) {
      this.due = due;
      this.period = period;
      this.work = work;
    }

    @Override
    public void cancel() {
      work = null;
    }
  }

  private final Clock clock;
  private final Queue<Chore> chores = new ConcurrentLinkedQueue<>();
  private final PriorityQueue<Alarm> alarms =
      new PriorityQueue<>((a, b) -> Long.signum(a.due - b.due));

  Agenda(Clock clock) {
    this.clock = clock;
  }

  /** Any thread may call it. */
  void add(Chore chore) {
    chores.add(chore);
  }

  /** Any thread may call it. */
  Alarm schedule(double seconds, boolean repeating, Runnable work) {
    long nanos = Math.max(1, Math.round(seconds * 1e9));
    Alarm alarm = new Alarm(clock.monotonicNanos() + nanos, repeating ? nanos : 0, work);
    add((job, caller) -> alarms.add(alarm));
    return alarm;
  }

  /** Runs one chore and one timer, where they are due, so that neither can starve the messages. */
  void runDue(Caller caller) {
    Chore chore = chores.poll();
    if (chore != null) {
      guarded(() -> chore.run(Job.errand(), caller));
    }
    if (nanosUntilAlarm() <= 0) {
      Alarm alarm = alarms.remove();
      Runnable work = alarm.work;
      if (work != null) {
        if (alarm.period > 0) {
          alarm.due += alarm.period * (1 + (clock.monotonicNanos() - alarm.due) / alarm.period);
          alarms.add(alarm);
        }
        guarded(work);
      }
    }
  }

  long nanosUntilDue() {
    return chores.isEmpty() ? nanosUntilAlarm() : 0;
  }

  private long nanosUntilAlarm() {
    Alarm next = alarms.peek();
    return next == null ? Long.MAX_VALUE : next.due - clock.monotonicNanos();
  }

  private static void guarded(Runnable work) {
    try {
      work.run();
    } catch (Caller.Abandoned | Caller.Replaced e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      LOG.log(Level.ERROR, "a task on the deciding thread failed", e);
    }
  }
}
