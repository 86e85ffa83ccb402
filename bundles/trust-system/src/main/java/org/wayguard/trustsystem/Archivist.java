package org.wayguard.trustsystem;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.live.Home;

/**
 * Reads and writes the circles' file on a thread of its own, so that no disk holds up a decision.
 */
final class Archivist {
  private static final System.Logger LOG = System.getLogger(Archivist.class.getName());

  /** Seconds between writes, which is what a crash can lose. */
  private static final long INTERVAL = 1;

  /**
   * Circles that may wait for the disk: 40 minutes of motorway. Beyond it the oldest are not
   * written.
   */
  private static final int BACKLOG = 20_000;

  private final Path path;
  private final CircleFile file;
  private final IntSupplier limit;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final AtomicReference<@Nullable Circles> loaded = new AtomicReference<>();
  private final Thread thread = new Thread(this::run, "trust-environment");
  private Circles waiting = new Circles();
  private boolean read;
  private volatile Optional<String> fault = Optional.empty();

  private Archivist(Path path, IntSupplier limit) {
    this.path = path;
    this.file = new CircleFile(path);
    this.limit = limit;
  }

  static Archivist start(Home home, IntSupplier limit) {
    Archivist archivist =
        new Archivist(home.folder().resolve("trust-index").resolve("environment.bin"), limit);
    archivist.thread.setDaemon(true);
    archivist.thread.start();
    return archivist;
  }

  /** What the file held: once, as soon as it has been read. */
  Optional<Circles> takeLoaded() {
    return Optional.ofNullable(loaded.getAndSet(null));
  }

  synchronized void save(long key, float pdop) {
    waiting.put(key, pdop, BACKLOG);
  }

  /** Why the file cannot be used at present. */
  Optional<String> fault() {
    return fault;
  }

  /** Writes what waits and ends, without waiting for that. */
  void stop() {
    stopped.countDown();
  }

  private void run() {
    try {
      do {
        work();
      } while (!stopped.await(INTERVAL, TimeUnit.SECONDS));
      work();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    Circles batch = exchange(new Circles());
    try {
      if (!read) {
        loaded.set(file.read(limit.getAsInt()));
        read = true;
      }
      if (batch.size() > 0) {
        file.append(batch, limit.getAsInt());
      }
      fault.ifPresent(past -> LOG.log(Level.INFO, "the environment is stored again in " + path));
      fault = Optional.empty();
    } catch (IOException e) {
      if (fault.isEmpty()) {
        LOG.log(
            Level.WARNING, "the environment is kept in memory only: cannot use " + path + ": " + e);
      }
      fault = Optional.of(e.toString());
      synchronized (this) {
        exchange(batch).forEach(this::save);
      }
    }
  }

  private synchronized Circles exchange(Circles next) {
    Circles before = waiting;
    waiting = next;
    return before;
  }
}
