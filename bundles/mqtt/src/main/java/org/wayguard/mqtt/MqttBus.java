package org.wayguard.mqtt;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.time.Clock;

/**
 * The message bus on two connections to one broker. The rows of judged messages have one to
 * themselves, so that nothing else ever waits behind them, in a queue or in TCP.
 */
final class MqttBus implements MessageBus, Reporter, AutoCloseable {
  /** The embedded broker is there for certain, so only a very busy machine needs this long. */
  private static final long EMBEDDED_START_MILLIS = 60_000;

  private static final int NOT_EMBEDDED = -1;

  /** How long a stop waits for what is still queued. */
  private static final long FLUSH_MILLIS = 2000;

  /** Rows go in bunches, since each one alone would wake five threads of the client and broker. */
  private static final Duration ROW_PAUSE = Duration.ofMillis(5);

  final Lane bulletins;
  final Lane denms;
  final Lane cams;

  private final Lane messages;
  private final Home home;
  private final String ownClientId;
  private final Subscriptions subscriptions = new Subscriptions();
  private final Inbox inbox = new Inbox(subscriptions::deliver);
  private final Health health = new Health(2);
  private final Line prompt;
  private final List<Line> lines;
  private List<Object> applied = List.of();
  private volatile EmbeddedBroker embedded = new EmbeddedBroker(0);
  private volatile MqttSettings settings;
  private volatile String stationTopic;

  MqttBus(MqttSettings settings, Home home, Clock clock) {
    this.settings = settings;
    this.home = home;
    stationTopic = topic(settings, home);
    ownClientId =
        "wayguard-"
            + home.id()
            + "-"
            + HexFormat.of().toHexDigits((short) ThreadLocalRandom.current().nextInt());
    messages = new Lane("bus", 4096, 4 << 20, clock);
    bulletins = new Lane("bulletins", 1024, 1 << 20, clock);
    denms = new Lane("denm", 2048, 4 << 20, clock);
    // Three seconds of a full channel.
    cams = new Lane("cam", 8192, 16 << 20, clock);
    prompt =
        new Line("", List.of(messages, bulletins), Duration.ZERO, subscriptions, inbox, health);
    lines =
        List.of(
            prompt,
            new Line("-rows", List.of(denms, cams), ROW_PAUSE, new Subscriptions(), inbox, health));
    configure(settings);
  }

  /** Never waits: the lines connect anew on their own threads, if they have to. */
  synchronized void configure(MqttSettings next) {
    settings = next;
    messages.expireAfter(next.maxAge());
    bulletins.expireAfter(next.maxAge());
    Map<String, String> access = Access.values(next);
    String clientId = next.clientId().isEmpty() ? ownClientId : next.clientId();
    String topic = topic(next, home);
    int port = next.url().isEmpty() ? next.embeddedPort() : NOT_EMBEDDED;
    List<Object> wanted =
        List.of(access, clientId, topic, port, next.keepAlive(), next.maxIncoming());
    if (wanted.equals(applied)) {
      return;
    }
    applied = wanted;
    subscriptions.move(stationTopic, topic);
    stationTopic = topic;
    EmbeddedBroker former = embedded;
    if (port != former.wantedPort) {
      embedded = new EmbeddedBroker(port);
    }
    Target target =
        new Target(
            new Access(access, Optional.of(home.folder())),
            embedded,
            clientId,
            next.keepAlive(),
            next.maxIncoming());
    lines.forEach(line -> line.aim(target));
    if (port != former.wantedPort) {
      former.close();
    }
  }

  /** False while it is certain that nobody would get them. */
  boolean camsWanted() {
    EmbeddedBroker own = embedded;
    return own.wantedPort == NOT_EMBEDDED || own.camsWanted();
  }

  @Override
  public String stationTopic() {
    return stationTopic;
  }

  @Override
  public boolean connected() {
    return health.connected();
  }

  @Override
  public boolean publish(String topic, String json) {
    return messages.offer(
        topic, (long) topic.length() + json.length(), () -> json.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public boolean publish(String topic, Bytes payload) {
    return messages.offer(topic, (long) topic.length() + payload.length(), payload::toArray);
  }

  @Override
  public Subscription subscribe(String filter, Consumer<Delivery> receiver) {
    Subscriptions.Entry entry = subscriptions.add(filter, receiver);
    prompt.wake();
    return () -> {
      subscriptions.remove(entry);
      prompt.wake();
    };
  }

  @Override
  public String name() {
    return MqttSettings.PID;
  }

  @Override
  public Map<String, Object> status() {
    List<Lane> lanes = List.of(messages, bulletins, denms, cams);
    Fields out = Fields.NONE;
    for (Lane lane : lanes) {
      out = out.and(lane.name, lane.tally.fields().and("queued", lane.queued()));
    }
    return health
        .fields()
        .and("embedded", settings.url().isEmpty())
        .and("topic", stationTopic)
        .and("subscriptions", subscriptions.granted())
        .and(
            "published", lanes.stream().mapToLong(lane -> lane.tally.of(Lane.Fate.PUBLISHED)).sum())
        .and("unpublished", lanes.stream().mapToLong(Lane::unpublished).sum())
        .and("out", out)
        .and("in", inbox.tally.fields().and("subscriberFaults", subscriptions.faults()));
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    boolean own = settings.url().isEmpty();
    CompletableFuture<?> subscribed =
        CompletableFuture.allOf(
            Stream.concat(
                    Stream.of(health.established),
                    subscriptions.all().stream().map(entry -> entry.answered))
                .toArray(CompletableFuture<?>[]::new));
    boolean settled =
        completes(
                CompletableFuture.anyOf(health.reached, health.failed),
                own ? EMBEDDED_START_MILLIS : Connection.DIAL_MILLIS)
            && completes(
                CompletableFuture.anyOf(subscribed, health.failed),
                own ? EMBEDDED_START_MILLIS : settings.keepAlive() * 1000L);
    if (!settled) {
      health.late();
    } else if (!subscribed.isDone() && health.failed.join().kind() == Fault.Kind.SETTINGS) {
      throw new BadInputException(health.failed.join().text());
    }
    return health.url().map(url -> "mqtt=" + url).stream().toList();
  }

  @Override
  public synchronized void close() {
    lines.forEach(Line::finish);
    if (!completes(
        CompletableFuture.allOf(
            lines.stream().map(line -> line.finished).toArray(CompletableFuture<?>[]::new)),
        FLUSH_MILLIS)) {
      lines.forEach(Line::cut);
    }
    inbox.close();
    embedded.close();
  }

  private static String topic(MqttSettings settings, Home home) {
    return "wayguard/station/"
        + (settings.stationId().isEmpty() ? String.valueOf(home.id()) : settings.stationId());
  }

  private static boolean completes(Future<?> future, long millis) {
    try {
      future.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException | TimeoutException e) {
      return false;
    }
  }
}
