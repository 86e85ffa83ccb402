package org.wayguard.station;

import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.SignatureStatus;

/**
 * Checks signatures ahead of the deciding thread, on a pool, with the results of checking them one
 * by one. A check starts with the best guess at the certificate that the station will know by then,
 * and is done again in the rare case that the guess was wrong.
 */
final class SignatureChecks implements AutoCloseable {
  private static final int DEFAULT_MAX_THREADS = 3;

  private final LineupSource source;
  private final Knowledge knowledge;
  private final Deque<Job> window;
  private final int threads;
  private volatile Optional<ExecutorService> pool;

  /** Works on the jobs in {@code window}, which are in arrival order. */
  SignatureChecks(LineupSource source, Knowledge knowledge, Deque<Job> window, int threads) {
    this.source = source;
    this.knowledge = knowledge;
    this.window = window;
    this.threads =
        threads >= 0
            ? threads
            : Math.min(DEFAULT_MAX_THREADS, Runtime.getRuntime().availableProcessors() - 1);
    pool = newPool(this.threads);
  }

  /** Whether any thread but the deciding one checks. */
  boolean pooled() {
    return threads > 0;
  }

  /** Starts the check of the newest job, on the pool unless the deciding thread is free for it. */
  void start(Job job, Reading reading) {
    if (reading.security().isEmpty() || job.authentication().isPresent()) {
      return;
    }
    Reading.Secured secured = reading.security().get();
    Job.Check check = checkOf(reading, secured, remembered(secured).or(() -> inFlight(secured)));
    job.checkWith(check);
    if (window.size() > 1) {
      pool.ifPresent(threads -> threads.execute(check.task()));
    }
  }

  /**
   * The result for the oldest job. While another thread works on it, this one checks later jobs.
   */
  Authentication finish(Job job, Reading reading, Caller caller) {
    if (reading.security().isEmpty() || job.authentication().isPresent()) {
      return job.authentication().orElse(reading.unverified());
    }
    Reading.Secured secured = reading.security().get();
    Optional<Bytes> known = remembered(secured);
    FutureTask<Authentication> task =
        job.check()
            .filter(check -> check.known().equals(known))
            .orElseGet(() -> checkOf(reading, secured, known))
            .task();
    Part daemon = reading.readers().security();
    try {
      run(task, daemon, job, caller);
      helpUntilDone(task, daemon, caller);
      return caller.call(daemon, job, task::get);
    } catch (PartFailure | MalformedException e) {
      return new Authentication(
          SignatureStatus.UNSUPPORTED,
          Optional.empty(),
          secured.signer(),
          Optional.empty(),
          Optional.ofNullable(e.getMessage()));
    }
  }

  /** Leaves behind any pool thread that hangs. */
  void renewPool() {
    close();
    pool = newPool(threads);
  }

  @Override
  public void close() {
    pool.ifPresent(ExecutorService::shutdownNow);
  }

  private void helpUntilDone(FutureTask<Authentication> awaited, Part daemon, Caller caller)
      throws MalformedException, PartFailure {
    // From the newest, since the pool works from the oldest.
    for (Iterator<Job> later = window.descendingIterator();
        later.hasNext() && !awaited.isDone(); ) {
      Job other = later.next();
      boolean sameDaemon =
          other.reading().filter(read -> read.readers().security().equals(daemon)).isPresent();
      if (sameDaemon && other.check().isPresent() && !other.hungIn(daemon)) {
        run(other.check().get().task(), daemon, other, caller);
      }
    }
  }

  /** Does nothing if another thread has taken the task. */
  private static void run(FutureTask<Authentication> task, Part daemon, Job job, Caller caller)
      throws MalformedException, PartFailure {
    if (!task.isDone()) {
      caller
          .call(
              daemon,
              job,
              () -> {
                task.run();
                return task;
              })
          .isDone();
    }
  }

  private Optional<Bytes> remembered(Reading.Secured secured) {
    return secured.certificate().isPresent()
        ? Optional.empty()
        : secured.signer().flatMap(knowledge::certificate);
  }

  private Optional<Bytes> inFlight(Reading.Secured secured) {
    if (secured.certificate().isPresent() || secured.signer().isEmpty()) {
      return Optional.empty();
    }
    return window.stream()
        .flatMap(job -> job.reading().flatMap(Reading::security).stream())
        .filter(earlier -> earlier.signer().equals(secured.signer()))
        .flatMap(earlier -> earlier.certificate().stream())
        .findFirst();
  }

  private Job.Check checkOf(Reading reading, Reading.Secured secured, Optional<Bytes> known) {
    return new Job.Check(
        new FutureTask<>(() -> verify(reading.readers().security(), secured, known)), known);
  }

  private Authentication verify(Part daemon, Reading.Secured secured, Optional<Bytes> known) {
    Optional<Latencies> latencies = source.checkLatencies(daemon);
    long start = latencies.isPresent() ? latencies.get().start() : 0;
    Authentication result = secured.envelope().verify(known, secured.claim());
    latencies.ifPresent(sample -> sample.stop(start));
    return result;
  }

  /** A task that finds the queue full is left to the deciding thread. */
  private static Optional<ExecutorService> newPool(int threads) {
    if (threads == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(2 * Pipeline.WINDOW),
            task -> {
              Thread thread = new Thread(task, "wayguard-signatures");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy()));
  }
}
