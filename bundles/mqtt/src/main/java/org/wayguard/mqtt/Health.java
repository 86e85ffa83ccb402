package org.wayguard.mqtt;

import java.lang.System.Logger.Level;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import org.wayguard.api.data.Fields;

/** The state of all lines together. It logs each kind of fault once, and then the recovery. */
final class Health {
  private static final System.Logger LOG = System.getLogger(Health.class.getName());

  /** Completes when a broker first picks up. */
  final CompletableFuture<Void> reached = new CompletableFuture<>();

  /** Completes when all lines are first up. */
  final CompletableFuture<Void> established = new CompletableFuture<>();

  /** Completes with the first fault. */
  final CompletableFuture<Fault> failed = new CompletableFuture<>();

  private final int lines;
  private final Set<Line> up = new HashSet<>();
  private final Set<Fault.Kind> logged = EnumSet.noneOf(Fault.Kind.class);

  // These are read without the lock, which a slow log can hold.
  private volatile Optional<Fault> fault = Optional.empty();
  private volatile Optional<BrokerUrl> url = Optional.empty();
  private volatile boolean connected;
  private final LongAdder connects = new LongAdder();

  Health(int lines) {
    this.lines = lines;
  }

  void dialling(BrokerUrl broker) {
    url = Optional.of(broker);
  }

  synchronized void up(Line line) {
    up.add(line);
    if (up.size() == lines) {
      fault = Optional.empty();
      connects.increment();
      connected = true;
      if (established.isDone() || failed.isDone()) {
        LOG.log(Level.INFO, "mqtt: connected to " + url.orElseThrow());
      }
      logged.clear();
      established.complete(null);
    }
  }

  synchronized void down(Line line) {
    up.remove(line);
    connected = false;
  }

  synchronized void report(Fault cause) {
    fault = Optional.of(cause);
    // Bad settings at the start end the station, with this text as its error.
    boolean fatal =
        cause.kind() == Fault.Kind.SETTINGS && !established.isDone() && !failed.isDone();
    if (logged.add(cause.kind()) && !fatal) {
      LOG.log(
          Level.WARNING,
          "mqtt: " + cause.text() + " (trying on; messages are counted as unpublished)");
    }
    failed.complete(cause);
  }

  /** The start has stopped waiting. */
  void late() {
    String broker = url.map(known -> "the broker at " + known).orElse("the broker");
    report(new Fault(Fault.Kind.UNREACHABLE, broker + " cannot be reached: it does not answer"));
  }

  boolean connected() {
    return connected;
  }

  Optional<BrokerUrl> url() {
    return url;
  }

  Fields fields() {
    return Fields.of("url", url.map(BrokerUrl::toString))
        .and("connected", connected)
        .and("fault", fault.filter(last -> !connected).map(Fault::text))
        .and("connects", connects.sum());
  }
}
