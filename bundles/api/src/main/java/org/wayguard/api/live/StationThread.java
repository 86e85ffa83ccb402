package org.wayguard.api.live;

import java.util.Map;
import java.util.concurrent.Executor;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/**
 * Runs work on the deciding thread, between two messages. What is touched only from here and from a
 * {@link StationListener} needs no locks. The work must never block.
 */
@ProviderType
public interface StationThread extends Executor {
  /** Work that waits for its time. */
  interface Timer {
    /** Any thread may call it. */
    void cancel();
  }

  /** Work with a result. */
  interface Task<T> {
    T run() throws BadInputException;
  }

  /** Runs {@code work} once, after {@code seconds} of monotonic time. */
  Timer after(double seconds, Runnable work);

  /** Runs {@code work} at a fixed rate. Turns that were missed are not made up for. */
  Timer every(double seconds, Runnable work);

  /** Runs a task and waits for it; for commands. On the deciding thread it just runs it. */
  <T> T call(Task<T> task) throws BadInputException;

  /** Tells the listeners of a change, at its place among the judgements. */
  void note(String kind, Map<String, String> details);
}
