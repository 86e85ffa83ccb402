package org.wayguard.steppedrig;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleSignals;

/**
 * A rig whose time moves only in {@link #advance}. That runs the duties and delivers the messages
 * that fall due, in order of time and on the calling thread, and they take no time.
 */
public final class SteppedRig implements Rig {
  private record Event(long due, long number, Runnable work) {}

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingLong(Event::due).thenComparingLong(Event::number));
  private final Path folder;
  private final MemoryBus bus;
  private volatile Instant origin;
  private volatile long nanos;
  private long scheduled;
  private volatile Optional<CanBus> can = Optional.empty();
  private volatile Optional<DigitalLines> lines = Optional.empty();
  private volatile VehicleSignals signals = VehicleSignals.NONE;

  private final Clock clock =
      new Clock() {
        @Override
        public Instant now() {
          return origin.plusNanos(nanos);
        }

        @Override
        public long monotonicNanos() {
          return nanos;
        }
      };

  /**
   * A rig without CAN and lines.
   *
   * @param name the ID in the station's topics
   */
  public SteppedRig(Instant start, String name, Path folder) {
    origin = start;
    this.folder = folder;
    bus = new MemoryBus(name, this::after);
  }

  /** Lets time pass. Whatever a duty throws comes out here. */
  public void advance(double seconds) {
    long end = nanos + Math.round(seconds * 1e9);
    for (Event next = dueBy(end); next != null; next = dueBy(end)) {
      nanos = next.due();
      next.work().run();
    }
    nanos = end;
  }

  private synchronized @Nullable Event dueBy(long end) {
    return events.isEmpty() || events.element().due() > end ? null : events.remove();
  }

  /** Runs work once, that much later. */
  public synchronized void after(double seconds, Runnable work) {
    events.add(new Event(nanos + Math.round(seconds * 1e9), scheduled++, work));
  }

  /** Steps the time of day, and leaves monotonic time as it is. */
  public synchronized void stepClock(double seconds) {
    origin = origin.plus(Seconds.toDuration(seconds));
  }

  public void connect(CanBus value) {
    can = Optional.of(value);
  }

  public void connect(DigitalLines value) {
    lines = Optional.of(value);
  }

  public void show(VehicleSignals value) {
    signals = value;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public MemoryBus bus() {
    return bus;
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public Optional<CanBus> can() {
    return can;
  }

  @Override
  public Optional<DigitalLines> lines() {
    return lines;
  }

  @Override
  public VehicleSignals signals() {
    return signals;
  }

  @Override
  public Duty every(String name, double seconds, Runnable work) {
    SteppedDuty duty = new SteppedDuty(seconds, work);
    after(0, duty::regularTurn);
    return duty;
  }

  private final class SteppedDuty implements Duty {
    private final double period;
    private final Runnable work;
    private final AtomicBoolean woken = new AtomicBoolean();
    private volatile boolean closed;

    SteppedDuty(double period, Runnable work) {
      if (period < 1e-6) {
        throw new IllegalArgumentException("a duty needs a period");
      }
      this.period = period;
      this.work = work;
    }

    void regularTurn() {
      if (!closed) {
        after(period, this::regularTurn);
        work.run();
      }
    }

    @Override
    public void wake() {
      if (!woken.getAndSet(true)) {
        after(
            0,
            () -> {
              woken.set(false);
              if (!closed) {
                work.run();
              }
            });
      }
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
