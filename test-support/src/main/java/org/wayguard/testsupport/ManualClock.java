package org.wayguard.testsupport;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.time.Clock;

/** A clock that moves only when told to, and a deciding thread that is the test's own. */
public final class ManualClock implements Clock, StationThread {
  private record Due(long nanos, long order, Runnable work) {}

  private final PriorityQueue<Due> agenda =
      new PriorityQueue<>(Comparator.comparingLong(Due::nanos).thenComparingLong(Due::order));
  private final List<Note> notes = new ArrayList<>();
  private volatile long nanos;
  private volatile Instant origin = Radio.START;
  private long scheduled;

  /** Lets time pass, and runs what falls due on the way at its own time. */
  public void advance(double seconds) {
    long end = nanos + Math.round(seconds * 1e9);
    for (Optional<Due> next = take(end); next.isPresent(); next = take(end)) {
      nanos = next.get().nanos();
      next.get().work().run();
    }
    nanos = end;
  }

  /** Steps the time of day, and not the monotonic time. */
  public void step(Duration by) {
    origin = origin.plus(by);
  }

  public synchronized List<Note> notes() {
    return List.copyOf(notes);
  }

  @Override
  public Instant now() {
    return origin.plusNanos(nanos);
  }

  @Override
  public long monotonicNanos() {
    return nanos;
  }

  /** The work runs at the next {@link #advance}. */
  @Override
  public void execute(Runnable work) {
    after(0, work);
  }

  @Override
  public synchronized Timer after(double seconds, Runnable work) {
    Due due = new Due(nanos + Math.round(seconds * 1e9), scheduled++, work);
    agenda.add(due);
    return () -> cancel(due);
  }

  @Override
  public Timer every(double seconds, Runnable work) {
    AtomicBoolean cancelled = new AtomicBoolean();
    repeat(seconds, work, cancelled);
    return () -> cancelled.set(true);
  }

  @Override
  public <T> T call(Task<T> task) throws BadInputException {
    return task.run();
  }

  @Override
  public synchronized void note(String kind, Map<String, String> details) {
    notes.add(new Note(now(), kind, new TreeMap<>(details)));
  }

  private void repeat(double seconds, Runnable work, AtomicBoolean cancelled) {
    after(
        seconds,
        () -> {
          if (!cancelled.get()) {
            repeat(seconds, work, cancelled);
            work.run();
          }
        });
  }

  private synchronized void cancel(Due due) {
    agenda.remove(due);
  }

  private synchronized Optional<Due> take(long end) {
    Due next = agenda.peek();
    return next != null && next.nanos() <= end ? Optional.of(agenda.remove()) : Optional.empty();
  }
}
