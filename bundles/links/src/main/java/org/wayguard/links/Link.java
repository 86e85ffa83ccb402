package org.wayguard.links;

import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;

/** Keeps one endpoint open on a thread of its own, and hands what it receives to the station. */
final class Link {
  private static final System.Logger LOG = System.getLogger(Link.class.getName());
  private static final long RETRY_MILLIS = 250;
  private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** Longer than a resolver takes to give up on a name. */
  private static final long START_SECONDS = 30;

  /**
   * A fault that comes and goes, such as a firewall's refusals, is logged no more often than this.
   */
  private static final long REPEAT_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final Inlet inlet;
  private final Thread thread;
  private final CountDownLatch tried = new CountDownLatch(1);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final LongAdder received = new LongAdder();
  private final LongAdder lost = new LongAdder();
  private final LongAdder sent = new LongAdder();
  private final LongAdder unsent = new LongAdder();
  private volatile Use use;
  private volatile Optional<Port> port = Optional.empty();
  private volatile Optional<LinkFault> fault = Optional.empty();

  private String logged = "";
  private long loggedNanos;
  private boolean returnAwaited;

  /** Starts it, once the links that it replaces have given up their addresses. */
  Link(Use use, Inlet inlet, List<Link> replaced) {
    this.use = use;
    this.inlet = inlet;
    Queue<Link> waitFor = new ArrayDeque<>(replaced);
    thread = new Thread(() -> run(waitFor), "wayguard-link " + use.endpoint().name());
    thread.setDaemon(true);
    thread.start();
  }

  Use use() {
    return use;
  }

  void use(Use changed) {
    use = changed;
  }

  boolean send(Bytes frame) {
    boolean taken = port.map(open -> open.send(frame)).orElse(false);
    (taken ? sent : unsent).increment();
    return taken;
  }

  Optional<String> awaitReady() throws BadInputException {
    try {
      if (!tried.await(START_SECONDS, TimeUnit.SECONDS)) {
        LOG.log(Level.WARNING, use.endpoint().name() + " is not open yet");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Optional<LinkFault> refusal = fault.filter(cause -> cause.stopsTheStart(use.waits()));
    if (refusal.isPresent()) {
      throw new BadInputException(describe(refusal.get()));
    }
    return port.flatMap(Port::readyWord);
  }

  Fields status() {
    return Fields.of("up", port.isPresent())
        .and(
            "bound",
            port.flatMap(Port::readyWord).map(word -> word.substring(word.indexOf('=') + 1)))
        .and("fault", fault.map(LinkFault::text))
        .and("received", received.sum())
        .and("lost", lost.sum())
        .and("sent", sent.sum())
        .and("unsent", unsent.sum());
  }

  void stop() {
    stopping.countDown();
  }

  /** A thread that is stuck in the resolver holds no socket, and is not waited for. */
  void awaitEnd() {
    try {
      thread.join(TimeUnit.SECONDS.toMillis(5));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Queue<Link> replaced) {
    while (!replaced.isEmpty()) {
      replaced.remove().awaitEnd();
    }
    try {
      do {
        try (Port open = use.endpoint().open()) {
          opened(open);
          pump(open);
        } catch (LinkFault e) {
          failed(e);
        } catch (RuntimeException | LinkageError e) {
          failed(new LinkFault(LinkFault.Kind.REFUSED, e.toString()));
        }
      } while (!stopping.await(RETRY_MILLIS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void pump(Port open) throws LinkFault {
    try {
      long checked = inlet.clock().monotonicNanos();
      while (stopping.getCount() > 0) {
        if (open.receive().filter(inlet::offer).isPresent()) {
          received.increment();
        }
        long now = inlet.clock().monotonicNanos();
        if (now - checked >= CHECK_NANOS) {
          checked = now;
          countDrops(open);
          open.check();
        }
      }
    } finally {
      port = Optional.empty();
      countDrops(open);
    }
  }

  private void countDrops(Port open) {
    long drops = open.takeDrops();
    if (drops > 0) {
      if (lost.sum() == 0) {
        LOG.log(
            Level.WARNING,
            use.endpoint().name()
                + ": the kernel's buffer overflowed, and further losses are only counted; give it room with 'sysctl -w net.core.rmem_max="
                + Port.BUFFER_BYTES
                + "'");
      }
      inlet.intake().lost(drops);
      lost.add(drops);
    }
  }

  private void opened(Port open) {
    if (returnAwaited) {
      returnAwaited = false;
      LOG.log(Level.INFO, use.endpoint().name() + " is up");
    }
    fault = Optional.empty();
    port = Optional.of(open);
    tried.countDown();
  }

  private void failed(LinkFault cause) {
    // A fault that stops the start is the command's one error line, and is not logged as well.
    boolean first = tried.getCount() > 0;
    boolean reported = first && inlet.starting() && cause.stopsTheStart(use.waits());
    long now = inlet.clock().monotonicNanos();
    boolean known =
        logged.equals(cause.text()) && (returnAwaited || now - loggedNanos < REPEAT_NANOS);
    if (!reported && !known) {
      LOG.log(Level.WARNING, describe(cause) + " (trying again until it works)");
      logged = cause.text();
      loggedNanos = now;
      returnAwaited = true;
    }
    fault = Optional.of(cause);
    tried.countDown();
  }

  private String describe(LinkFault cause) {
    return use.endpoint().name() + ": " + cause.text();
  }
}
