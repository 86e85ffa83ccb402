package org.wayguard.surroundings.feed;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.rig.Rig;
import org.wayguard.surroundings.sensor.Payload;
import org.wayguard.trackmessages.TrackTopic;

/** Messages on a sensor's raw topic. One waits at most, and a newer one takes its place. */
public final class TopicSource implements Source {
  private record Waiting(MessageBus.Delivery delivery, Instant arrived, int skipped) {}

  private final String topic;
  private final AtomicReference<@Nullable Waiting> waiting = new AtomicReference<>();
  private final MessageBus.Subscription subscription;

  /** Subscribes, and calls {@code wake} for each message. */
  public TopicSource(String sensor, Rig rig, Runnable wake) {
    topic = TrackTopic.RAW.of(sensor);
    subscription =
        rig.bus()
            .subscribe(
                topic,
                delivery -> {
                  Instant now = rig.clock().now();
                  waiting.updateAndGet(
                      old -> new Waiting(delivery, now, old == null ? 0 : old.skipped() + 1));
                  wake.run();
                });
  }

  @Override
  public Optional<Frame> poll() throws BadInputException {
    Waiting next = waiting.getAndSet(null);
    if (next == null) {
      return Optional.empty();
    }
    if (next.delivery().retained()) {
      throw new BadInputException(topic + ": was retained by the broker, and may be of any age");
    }
    return Optional.of(
        new Frame(
            topic, Payload.of(topic, next.delivery().payload()), next.arrived(), next.skipped()));
  }

  @Override
  public String silence() {
    return "no frame comes on "
        + topic
        + "; one over mqtt.maxIncoming is dropped, so raise that, gzip it, or use a folder";
  }

  @Override
  public void close() {
    subscription.close();
  }
}
