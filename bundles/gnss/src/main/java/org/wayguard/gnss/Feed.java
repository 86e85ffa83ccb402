package org.wayguard.gnss;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;

/** Reads a source on a thread of its own, and connects again whenever it fails. */
final class Feed implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Feed.class.getName());
  private static final long RETRY_MILLIS = 1000;

  /** How the reading goes. */
  enum State {
    CONNECTING,
    CONNECTED,
    DISCONNECTED,
    ENDED
  }

  private final Source.Talker source;
  private final Supplier<Connection> connections;
  private final Consumer<String> lines;
  private final Consumer<Fix> fixes;
  private final Thread thread = new Thread(this::run, "wayguard-gnss");
  private final CountDownLatch tried = new CountDownLatch(1);
  private final LongAdder lineCount = new LongAdder();
  private final LongAdder broken = new LongAdder();
  private volatile State state = State.CONNECTING;
  private volatile Optional<String> problem = Optional.empty();
  private volatile Optional<String> lastBroken = Optional.empty();
  private volatile @Nullable Connection connection;
  private volatile boolean closed;

  Feed(
      Source.Talker source,
      Supplier<Connection> connections,
      Consumer<String> lines,
      Consumer<Fix> fixes) {
    this.source = source;
    this.connections = connections;
    this.lines = lines;
    this.fixes = fixes;
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      while (!closed && !attempt()) {
        Thread.sleep(RETRY_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Reads until the connection fails, and tells whether there is nothing left to try. */
  private boolean attempt() throws InterruptedException {
    Protocol protocol = source.protocol(this::passOver);
    try (Connection next = connections.get()) {
      connection = next;
      if (!closed) {
        next.read(line -> take(line, protocol));
        state = State.ENDED;
        LOG.log(Level.INFO, "the GNSS log has been played to its end");
      }
      return true;
    } catch (IOException | BadInputException | RuntimeException e) {
      String why = Objects.requireNonNullElse(e.getMessage(), e.toString());
      if (!closed && problem.isEmpty()) {
        LOG.log(
            Level.WARNING, "gnss.source cannot be read, and is tried again every second: " + why);
      }
      problem = Optional.of(why);
      state = State.DISCONNECTED;
      return false;
    } finally {
      tried.countDown();
    }
  }

  private void take(String line, Protocol protocol) {
    if (closed) {
      return;
    }
    lineCount.increment();
    Optional<Fix> fix = protocol.read(line);
    fix.ifPresent(fixes);
    lines.accept(line);
    state = State.CONNECTED;
    if (fix.isPresent()) {
      tried.countDown();
      if (problem.isPresent()) {
        problem = Optional.empty();
        LOG.log(Level.INFO, "gnss.source reports again");
      }
    }
  }

  private void passOver(String fault) {
    broken.increment();
    lastBroken = Optional.of(fault);
  }

  /** Waits briefly for the first report or failure, and gives the failure. */
  Optional<String> awaitFirstTry() {
    try {
      return tried.await(2, TimeUnit.SECONDS) ? problem : Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  Fields status() {
    return Fields.of("state", state)
        .and("problem", problem)
        .and("lines", lineCount.sum())
        .and("broken", broken.sum())
        .and("lastBroken", lastBroken);
  }

  /** Does not wait for the thread, which may be looking up a name. */
  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    Connection open = connection;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "the GNSS connection did not close", e);
    }
  }
}
