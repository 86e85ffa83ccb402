package org.wayguard.station;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.StationThread;

/** The live pipeline's deciding thread, as other bundles use it. */
final class LiveThread implements StationThread {
  /** Longer than any time budget that makes sense on the road. */
  private static final int PATIENCE_SECONDS = 60;

  /** A task that may call parts. */
  interface Errand<T> {
    T run(Job job, Caller caller) throws BadInputException;
  }

  private final Pipeline pipeline;
  private final Consumer<Note> notes;

  LiveThread(Pipeline pipeline, Consumer<Note> notes) {
    this.pipeline = pipeline;
    this.notes = notes;
  }

  @Override
  public void execute(Runnable work) {
    pipeline.execute((job, caller) -> work.run());
  }

  @Override
  public Timer after(double seconds, Runnable work) {
    return pipeline.schedule(seconds, false, work);
  }

  @Override
  public Timer every(double seconds, Runnable work) {
    return pipeline.schedule(seconds, true, work);
  }

  @Override
  public <T> T call(Task<T> task) throws BadInputException {
    return pipeline.isOwnThread() ? task.run() : errand((job, caller) -> task.run());
  }

  @Override
  public void note(String kind, Map<String, String> details) {
    TreeMap<String, String> copy = new TreeMap<>(details);
    Runnable tell = () -> notes.accept(new Note(pipeline.ground().clock().now(), kind, copy));
    if (pipeline.isOwnThread()) {
      tell.run();
    } else {
      execute(tell);
    }
  }

  /** Runs an errand from another thread, and waits for it. */
  <T> T errand(Errand<T> errand) throws BadInputException {
    CompletableFuture<T> result = new CompletableFuture<>();
    pipeline.execute(
        (job, caller) -> {
          try {
            if (!result.isCancelled()) {
              result.complete(errand.run(job, caller));
            }
          } catch (Caller.Abandoned | Caller.Replaced e) {
            result.completeExceptionally(
                new IllegalStateException("a bundle failed meanwhile; try again"));
            throw e;
          } catch (BadInputException | RuntimeException e) {
            result.completeExceptionally(e);
          }
        });
    try {
      return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (TimeoutException e) {
      result.cancel(false);
      throw new IllegalStateException("the deciding thread does not answer", e);
    } catch (InterruptedException e) {
      result.cancel(false);
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
