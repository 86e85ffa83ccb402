package org.wayguard.station;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;

/**
 * The one door from a deciding thread into the code of a part. The watchdog can shut it behind a
 * call that hangs; whatever that call returns later is then discarded, and its thread ends.
 */
final class Caller {
  /** A call into a part. */
  interface Call<T> {
    T make() throws MalformedException, BadInputException, ExecutionException, InterruptedException;
  }

  /** Unwinds a thread that the watchdog has given up. */
  static final class Abandoned extends RuntimeException {
    Abandoned() {
      super(null, null, false, false);
    }
  }

  /** Unwinds to the start of the message, whose failing part has been replaced. */
  static final class Replaced extends RuntimeException {
    Replaced() {
      super(null, null, false, false);
    }
  }

  /** A call in progress. */
  record Visit(Part part, Job job) {}

  /** Threads cannot be killed, so a part that holds this many is not called until one returns. */
  private static final int MAX_STUCK_THREADS = 3;

  private final LineupSource source;
  private final Counters counters;
  private final StuckThreads stuck;
  private final AtomicReference<@Nullable Visit> visit = new AtomicReference<>();

  Caller(LineupSource source, Counters counters, StuckThreads stuck) {
    this.source = source;
    this.counters = counters;
    this.stuck = stuck;
  }

  /** Makes a call on behalf of {@code job}. */
  <T> T call(Part part, Job job, Call<T> call) throws MalformedException, PartFailure {
    if (job.hungIn(part) || stuck.in(part) >= MAX_STUCK_THREADS) {
      throw new PartFailure(part, "hung");
    }
    Visit mine = new Visit(part, job);
    visit.setRelease(mine);
    Optional<Latencies> latencies = source.latencies(part);
    long start = latencies.isPresent() ? latencies.get().start() : 0;
    Throwable thrown;
    try {
      T result = requireNonNull(call.make(), "it returned null");
      leave(mine);
      if (latencies.isPresent()) {
        latencies.get().stop(start);
      }
      return result;
    } catch (Abandoned e) {
      throw e;
    } catch (MalformedException e) {
      leave(mine);
      throw e;
    } catch (
        Throwable e) { // Foreign code can throw anything, a LinkageError or StackOverflowError too.
      thrown = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
    }
    leave(mine);
    throw failure(part, "threw " + thrown);
  }

  /** The call in progress, for the watchdog. */
  Optional<Visit> visit() {
    return Optional.ofNullable(visit.get());
  }

  /** Gives up on a call, unless it has returned meanwhile. */
  boolean abandon(Visit hung) {
    return visit.compareAndSet(hung, null);
  }

  private void leave(Visit mine) {
    if (!visit.compareAndSet(mine, null)) {
      throw new Abandoned();
    }
  }

  private PartFailure failure(Part part, String what) {
    counters.add(Counter.PART_FAILURES, 1);
    if (source.failed(part, what)) {
      throw new Replaced();
    }
    return new PartFailure(part, what);
  }
}
