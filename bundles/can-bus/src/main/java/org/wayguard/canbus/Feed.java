package org.wayguard.canbus;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.wayguard.api.data.Fields;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;

/** Reads one source on a thread of its own, and opens it again whenever it fails. */
final class Feed {
  /** How soon it notices that it should stop. */
  private static final Duration POLL = Duration.ofMillis(100);

  private static final long RETRY_MILLIS = 1000;

  /** A bus that is awake carries hundreds of frames a second. */
  private static final long SILENCE_NANOS = 5_000_000_000L;

  private enum State {
    OPENING,
    LISTENING,
    RECEIVING,
    SILENT,
    DOWN,
    ENDED
  }

  private final Source source;
  private final Clock clock;
  private final Folders folders;
  private final BiConsumer<String, CanFrame> frames;
  private final Thread thread;
  private final CountDownLatch tried = new CountDownLatch(1);
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Map<Traffic.Kind, LongAdder> counts = new EnumMap<>(Traffic.Kind.class);
  private final AtomicLong lost = new AtomicLong();
  private volatile String name;
  private volatile State state = State.OPENING;
  private volatile Optional<String> fault = Optional.empty();

  Feed(Source source, Clock clock, Folders folders, BiConsumer<String, CanFrame> frames) {
    this.source = source;
    this.clock = clock;
    this.folders = folders;
    this.frames = frames;
    name = source.text();
    for (Traffic.Kind kind : Traffic.Kind.values()) {
      counts.put(kind, new LongAdder());
    }
    thread = new Thread(this::run, "wayguard-can-" + source.text());
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  void stop() {
    stop.countDown();
  }

  /** Waits until it has let go of its port, unless a disk or a name server holds it up. */
  void awaitStopped(Duration patience) throws InterruptedException {
    thread.join(patience.toMillis());
  }

  /** Waits for the first attempt, and gives its name for the ready line. */
  String awaitTried(Duration patience) throws InterruptedException {
    boolean open = tried.await(patience.toMillis(), TimeUnit.MILLISECONDS) && state != State.DOWN;
    return name.replace(" ", "%20") + (open ? "" : "(down)");
  }

  Fields status() {
    return Fields.of("source", name)
        .and("state", state)
        .and("frames", count(Traffic.Kind.DATA))
        .and("remoteFrames", count(Traffic.Kind.REMOTE))
        .and("errorFrames", count(Traffic.Kind.ERROR))
        .and("lost", lost.get())
        .and("fault", fault);
  }

  private long count(Traffic.Kind kind) {
    return requireNonNull(counts.get(kind)).sum();
  }

  private void run() {
    try {
      do {
        try (Wire wire = source.address().open(clock, folders)) {
          name = wire.name();
          drain(wire);
        } catch (EOFException end) {
          state = State.ENDED;
          Log.info(name + " has been played to its end");
          return;
        } catch (IOException e) {
          fail(State.DOWN, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
          fail(State.DOWN, e.toString());
        } finally {
          tried.countDown();
        }
      } while (!stop.await(RETRY_MILLIS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void drain(Wire wire) throws IOException {
    long lostBefore = lost.get();
    long heard = clock.monotonicNanos();
    while (stop.getCount() > 0) {
      Optional<Traffic> traffic;
      try {
        traffic = wire.receive(POLL);
      } finally {
        lost.set(lostBefore + wire.lost());
      }
      // A socket binds to an interface that is down, and only its first read tells.
      if (state == State.OPENING || state == State.DOWN) {
        state = State.LISTENING;
        tried.countDown();
      }
      if (traffic.isPresent() && traffic.get().kind() == Traffic.Kind.DATA) {
        heard = clock.monotonicNanos();
        deliver(traffic.get());
      } else if (state != State.SILENT && clock.monotonicNanos() - heard > SILENCE_NANOS) {
        fail(State.SILENT, "no data frame comes; " + source.address().silenceRemedy());
      }
      traffic.ifPresent(any -> requireNonNull(counts.get(any.kind())).increment());
    }
  }

  private void deliver(Traffic traffic) {
    frames.accept(source.bus().orElse(traffic.bus()), traffic.frame());
    if (fault.isPresent()) {
      fault = Optional.empty();
      Log.info(name + " delivers frames again");
    }
    state = State.RECEIVING;
  }

  private void fail(State next, String why) {
    if (!fault.equals(Optional.of(why))) {
      fault = Optional.of(why);
      Log.warn(name + ": " + why);
    }
    state = next;
  }
}
