package org.wayguard.mqtt;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.wayguard.api.data.BadInputException;

/** A thread that keeps a connection to the broker, and sends from its lanes, the first first. */
final class Line {
  private static final System.Logger LOG = System.getLogger(Line.class.getName());

  /** Completes when the thread has ended. */
  final CompletableFuture<Void> finished = new CompletableFuture<>();

  private final String suffix;
  private final List<Lane> lanes;
  private final Duration pause;
  private final Subscriptions subscriptions;
  private final Inbox inbox;
  private final Health health;
  private final Semaphore work = new Semaphore(0);
  private volatile Optional<Target> target = Optional.empty();
  private volatile Optional<Connection> connection = Optional.empty();
  private volatile boolean finishing;
  private boolean warnedOfPayload;

  /**
   * Makes a line that has no target yet.
   *
   * @param suffix tells its client id from the other line's
   * @param pause how long it lets messages gather once it has sent all
   */
  Line(
      String suffix,
      List<Lane> lanes,
      Duration pause,
      Subscriptions subscriptions,
      Inbox inbox,
      Health health) {
    this.suffix = suffix;
    this.lanes = lanes;
    this.pause = pause;
    this.subscriptions = subscriptions;
    this.inbox = inbox;
    this.health = health;
  }

  /** Connects to this target from now on. */
  void aim(Target next) {
    boolean first = target.isEmpty();
    target = Optional.of(next);
    cut();
    if (first) {
      Thread thread = new Thread(this::run, "mqtt" + suffix);
      thread.setDaemon(true);
      thread.start();
    }
  }

  void wake() {
    if (work.availablePermits() == 0) {
      work.release();
    }
  }

  /** Sends what waits, and ends. */
  void finish() {
    finishing = true;
    if (health.connected()) {
      wake();
    } else {
      cut();
    }
  }

  /** Drops the present connection. */
  void cut() {
    connection.ifPresent(Connection::close);
    wake();
  }

  private void run() {
    try {
      while (!finishing) {
        Target aim = target.orElseThrow();
        Optional<Fault> fault = connect(aim);
        work.drainPermits();
        if (fault.isPresent() && wanted(aim)) {
          health.report(fault.get());
          boolean unused = work.tryAcquire(fault.get().kind().pauseMillis, TimeUnit.MILLISECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      finished.complete(null);
    }
  }

  private boolean wanted(Target aim) {
    return !finishing && target.orElseThrow().equals(aim);
  }

  /** The whole life of one connection. */
  private Optional<Fault> connect(Target aim) throws InterruptedException {
    try (Connection fresh = new Connection(aim, inbox, this::wake)) {
      connection = Optional.of(fresh);
      return wanted(aim) ? use(fresh, aim) : Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(new Fault(Fault.Kind.SETTINGS, String.valueOf(e.getMessage())));
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(new Fault(Fault.Kind.REFUSED, "no connection could be made: " + e));
    } finally {
      health.down(this);
      lanes.forEach(Lane::shut);
      subscriptions.lapse();
    }
  }

  private Optional<Fault> use(Connection fresh, Target aim)
      throws BadInputException, InterruptedException {
    BrokerUrl url = aim.url();
    health.dialling(url);
    Optional<Tls> tls = aim.access().tls();
    Optional<String> password = aim.access().password();
    Fault.Step step = Fault.Step.DIALLING;
    try {
      fresh.dial(url);
      health.reached.complete(null);
      step = Fault.Step.LOGGING_IN;
      fresh.logIn(url, tls, password, aim.clientId() + suffix);
      step = Fault.Step.CONNECTED;
      lanes.forEach(lane -> lane.open(this::wake));
      health.up(this);
      serve(fresh);
      return fresh.end().map(cause -> Fault.of(url, Fault.Step.CONNECTED, cause));
    } catch (IOException | MqttException e) {
      return Optional.of(Fault.of(url, step, fresh.end().orElse(e)));
    }
  }

  private void serve(Connection open) throws IOException, MqttException, InterruptedException {
    long late = late();
    boolean warned = false;
    boolean sent = false;
    while (open.end().isEmpty()) {
      boolean last = finishing;
      open.follow(subscriptions.all());
      if (!warned && late() > late) {
        warned = true;
        LOG.log(
            Level.WARNING,
            "mqtt: messages come faster than they can be sent; status counts those left out");
      }
      if (!open.hasRoom()) {
        work.acquire();
      } else if (sendOne(open)) {
        sent = true;
      } else if (last && open.unwritten() == 0) {
        open.logOut();
        return;
      } else if (sent) {
        sent = false;
        TimeUnit.NANOSECONDS.sleep(pause.toNanos());
      } else {
        work.acquire();
      }
    }
  }

  private long late() {
    long sum = 0;
    for (Lane lane : lanes) {
      sum += lane.late();
    }
    return sum;
  }

  private boolean sendOne(Connection open) throws MqttException {
    for (Lane lane : lanes) {
      Optional<Lane.Letter> letter = lane.poll();
      if (letter.isPresent()) {
        Optional<byte[]> bytes = payload(letter.get());
        if (bytes.isPresent()) {
          open.publish(lane, letter.get().topic(), bytes.get());
        } else {
          lane.tally.count(Lane.Fate.INVALID);
        }
        return true;
      }
    }
    return false;
  }

  private Optional<byte[]> payload(Lane.Letter letter) {
    try {
      return Optional.of(letter.payload().get());
    } catch (RuntimeException | LinkageError e) {
      if (!warnedOfPayload) {
        warnedOfPayload = true;
        LOG.log(
            Level.WARNING, "mqtt: a message for " + letter.topic() + " could not be made: " + e);
      }
      return Optional.empty();
    }
  }
}
