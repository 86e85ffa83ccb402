package org.wayguard.station;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.ClosedLoop;
import org.wayguard.api.time.Clock;

/** A replay whose applications have a rig. */
final class ClosedLoopRun implements ClosedLoop {
  private final ReplayRun run;
  private final Applications applications;
  private final Clock clock;
  private final LiveThread thread;

  /** Waits until the applications have started. */
  ClosedLoopRun(ReplayRun run, Applications applications, Clock clock) throws BadInputException {
    this.run = run;
    this.applications = applications;
    this.clock = clock;
    thread = new LiveThread(run.pipeline(), note -> {});
    thread.errand((job, caller) -> true);
  }

  @Override
  public void accept(Arrival arrival) {
    run.accept(arrival);
  }

  @Override
  public void flush() {
    run.flush();
  }

  @Override
  public Map<String, Long> counters() {
    return run.counters();
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return applications.find(type);
  }

  @Override
  public Map<String, Object> status() {
    try {
      return thread.errand((job, caller) -> applications.status(clock.now(), job, caller));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Waits for the applications to stop, since the caller may then remove the rig's folder. */
  @Override
  public void close() {
    try (run) {
      run.flush();
      thread.errand(
          (job, caller) -> {
            applications.align(List.of(), job, caller);
            return true;
          });
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }
}
