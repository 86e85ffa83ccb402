package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * A second pipeline, on a thread of its own, in which a candidate stands in for its bundle. It is
 * shown what the first has decided, and its own results go nowhere but into the candidate's score.
 */
final class Shadow implements Pipeline.Outlet, AutoCloseable {
  /** Arrivals by which a candidate may fall behind: over a second of a full channel. */
  private static final int BACKLOG = 4096;

  private static final System.Logger LOG = System.getLogger(Shadow.class.getName());

  private final Candidate candidate;
  private final Semaphore room = new Semaphore(BACKLOG);
  private final Pipeline pipeline;
  private volatile boolean ended;

  Shadow(
      Candidate candidate,
      Pipeline.Ground ground,
      Knowledge knowledge,
      Optional<Applications> applications) {
    this.candidate = candidate;
    pipeline =
        new Pipeline(
            "wayguard-shadow",
            candidate,
            ground.withoutPool(),
            knowledge,
            applications,
            new Inbox.Lossless(),
            this);
    // It has not caught up before its applications have started, even if it is shown nothing.
    room.acquireUninterruptibly();
    pipeline.execute((job, caller) -> room.release());
    pipeline.start();
  }

  /** Shows it a passage; if it has fallen behind, either waits or counts the passage as skipped. */
  void show(Passage deciding, boolean wait) {
    submit(deciding.heard(), Optional.of(deciding), wait);
  }

  /** Has it judge an arrival for practice, with nothing to compare the result to. */
  void rehearse(Heard heard) {
    submit(heard, Optional.empty(), false);
  }

  private void submit(Heard heard, Optional<Passage> deciding, boolean wait) {
    if (wait ? acquire(heard.weight(), Long.MAX_VALUE) : room.tryAcquire(heard.weight())) {
      pipeline.submit(Job.again(heard, deciding, !candidate.readsFrames()));
    } else {
      candidate.skip();
    }
  }

  /** Waits until it has caught up, and says whether it has. */
  boolean drain(long nanos) {
    boolean drained = acquire(BACKLOG, nanos);
    if (drained) {
      room.release(BACKLOG);
    }
    return drained;
  }

  @Override
  public void passed(Job job, Passage passage) {
    job.original().ifPresent(deciding -> candidate.compare(deciding, passage));
    room.release(passage.heard().weight());
  }

  @Override
  public void broke(Throwable cause) {
    LOG.log(Level.ERROR, "the shadow run of " + candidate.origin() + " has stopped", cause);
    ended = true;
  }

  @Override
  public void close() {
    ended = true;
    pipeline.close();
  }

  private boolean acquire(int permits, long nanos) {
    long step = TimeUnit.MILLISECONDS.toNanos(100);
    try {
      for (long left = nanos; left > 0 && !ended; left -= step) {
        if (room.tryAcquire(permits, Math.min(step, left), TimeUnit.NANOSECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
