package org.wayguard.station;

import java.util.concurrent.atomic.AtomicLong;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.live.Intake;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.EgoState;

/**
 * The bound on the running station's queue. What does not fit is dropped, newest first, and
 * counted.
 */
final class LiveIntake implements Intake {
  /** Three seconds of a full channel; anything older would be stale by the time it was judged. */
  static final int MAX_FRAMES = 8192;

  /**
   * Each arrival weighs this many bytes at least, so that one bound holds both count and memory.
   */
  private static final int MIN_WEIGHT = 1024;

  private static final long CAPACITY = (long) MAX_FRAMES * MIN_WEIGHT;

  private final Pipeline pipeline;
  private final AtomicLong weight = new AtomicLong();

  LiveIntake(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  @Override
  public boolean offer(Arrival arrival) {
    boolean ego = arrival instanceof EgoState;
    // The station's own position has room beyond the frames', so that a flood cannot blind it.
    boolean fits = weight.addAndGet(weightOf(arrival)) <= (ego ? 2 * CAPACITY : CAPACITY);
    if (!ego) {
      pipeline.counters().add(Counter.RECEIVED, 1);
      pipeline.counters().add(Counter.DROPPED, fits ? 0 : 1);
    }
    if (fits) {
      pipeline.submit(Job.of(arrival));
    } else {
      release(arrival);
    }
    return fits;
  }

  @Override
  public void lost(long frames) {
    pipeline.counters().add(Counter.RECEIVED, frames);
    pipeline.counters().add(Counter.DROPPED, frames);
  }

  void release(Arrival arrival) {
    weight.addAndGet(-weightOf(arrival));
  }

  boolean isEmpty() {
    return weight.get() == 0;
  }

  private static int weightOf(Arrival arrival) {
    return arrival instanceof Frame frame
        ? Math.max(MIN_WEIGHT, frame.bytes().length())
        : MIN_WEIGHT;
  }
}
