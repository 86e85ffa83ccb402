package org.wayguard.station;

import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.live.Note;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.vehicle.EgoState;

/**
 * A pipeline that one thread feeds and reads. It makes that thread wait rather than drop anything.
 */
final class ReplayRun implements Replay, Pipeline.Outlet {
  /** Arrivals under way. The feeder waits for half of them at once, to spare thread switches. */
  private static final int BACKLOG = 512;

  private final Consumer<Judgement> results;
  private final Consumer<Bulletin> bulletins;
  private final Consumer<Pipeline> onClose;
  private final Pipeline pipeline;
  private final Queue<Passage> outbox = new ConcurrentLinkedQueue<>();
  private final AtomicLong passed = new AtomicLong();

  private record Waiter(Thread thread, long target) {}

  private volatile @Nullable Waiter waiter;
  private volatile @Nullable Throwable fault;
  private long submitted;

  ReplayRun(
      Roster roster,
      Pipeline.Ground ground,
      ReplayOptions options,
      Consumer<Judgement> results,
      Consumer<Bulletin> bulletins,
      Optional<Applications> applications,
      Consumer<Pipeline> onClose) {
    this.results = results;
    this.bulletins = bulletins;
    this.onClose = onClose;
    pipeline =
        new Pipeline(
            "wayguard-replay",
            roster,
            ground,
            new Knowledge(options, ground.settings()),
            applications,
            new Inbox.Lossless(),
            this);
  }

  Pipeline pipeline() {
    return pipeline;
  }

  @Override
  public void accept(Arrival arrival) {
    if (arrival instanceof Note) {
      return;
    }
    pipeline.counters().add(Counter.RECEIVED, arrival instanceof EgoState ? 0 : 1);
    pipeline.submit(Job.of(arrival));
    submitted++;
    if (submitted - passed.get() >= BACKLOG) {
      awaitPassed(submitted - BACKLOG / 2);
    }
    deliver();
  }

  @Override
  public void flush() {
    awaitPassed(submitted);
    pipeline.shadows().forEach(shadow -> shadow.drain(Long.MAX_VALUE));
    deliver();
  }

  @Override
  public Map<String, Long> counters() {
    return pipeline.counters().byName();
  }

  @Override
  public void close() {
    try {
      flush();
    } finally {
      pipeline.close();
      onClose.accept(pipeline);
    }
  }

  @Override
  public void passed(Job job, Passage passage) {
    outbox.add(passage);
    long count = passed.incrementAndGet();
    Waiter waiting = waiter;
    if (waiting != null && count == waiting.target()) {
      LockSupport.unpark(waiting.thread());
    }
  }

  @Override
  public void broke(Throwable cause) {
    fault = cause;
    Waiter waiting = waiter;
    if (waiting != null) {
      LockSupport.unpark(waiting.thread());
    }
  }

  private void awaitPassed(long target) {
    waiter = new Waiter(Thread.currentThread(), target);
    while (passed.get() < target) {
      if (fault != null || Thread.currentThread().isInterrupted()) {
        throw new IllegalStateException(
            "the replay stopped: " + (fault != null ? fault : "interrupted"), fault);
      }
      LockSupport.park();
    }
    waiter = null;
  }

  private void deliver() {
    for (Passage next = outbox.poll(); next != null; next = outbox.poll()) {
      next.judgement().ifPresent(results);
      next.bulletins().forEach(bulletins);
    }
  }
}
