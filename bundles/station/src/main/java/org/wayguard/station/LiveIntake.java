package org.wayguard.station;

import org.wayguard.api.data.Arrival;
import org.wayguard.api.live.Intake;

/** The way into the running station's queue. It logs the start and the end of an overload. */
final class LiveIntake implements Intake {
  private static final System.Logger LOG = System.getLogger(LiveIntake.class.getName());

  /** Seconds; also the least time between two lines in the log. */
  private static final double WATCH_INTERVAL = 1;

  private final Pipeline pipeline;
  private final Triage queue;
  private boolean overloaded;

  LiveIntake(Pipeline pipeline, Triage queue) {
    this.pipeline = pipeline;
    this.queue = queue;
    pipeline.schedule(WATCH_INTERVAL, true, this::watch);
  }

  @Override
  public boolean offer(Arrival arrival) {
    return pipeline.submit(Job.of(arrival));
  }

  @Override
  public void lost(long frames) {
    queue.lost(frames);
  }

  private void watch() {
    if (queue.isOverloaded() == overloaded) {
      return;
    }
    overloaded = !overloaded;
    if (overloaded) {
      LOG.log(
          System.Logger.Level.WARNING,
          "more frames arrive than can be judged, so strangers are shed; see 'shed' in the status");
    } else {
      LOG.log(System.Logger.Level.INFO, "the overload is over");
    }
  }
}
