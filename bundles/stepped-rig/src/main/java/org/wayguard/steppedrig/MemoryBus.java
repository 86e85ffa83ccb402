package org.wayguard.steppedrig;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;

/** A broker in simulated time. As over MQTT, a publisher hears its own messages. */
public final class MemoryBus implements MessageBus {
  private record Subscriber(Pattern filter, Consumer<Delivery> receiver) {}

  private final String name;
  private final BiConsumer<Double, Runnable> later;
  private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();

  private volatile double latency = 0.002;

  MemoryBus(String name, BiConsumer<Double, Runnable> later) {
    this.name = name;
    this.later = later;
  }

  /** Seconds from publishing to delivery; 2 ms at first. */
  public void setLatency(double seconds) {
    latency = seconds;
  }

  /** Hands a message to the subscribers at once. */
  public void deliver(Delivery delivery) {
    for (Subscriber subscriber : subscribers) {
      if (subscriber.filter().matcher(delivery.topic()).matches()) {
        subscriber.receiver().accept(delivery);
      }
    }
  }

  @Override
  public String stationTopic() {
    return "wayguard/station/" + name;
  }

  @Override
  public boolean connected() {
    return true;
  }

  @Override
  public boolean publish(String topic, String json) {
    return publish(topic, Bytes.of(json.getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public boolean publish(String topic, Bytes payload) {

    later.accept(latency, () -> deliver(new Delivery(topic, payload, false)));
    return true;
  }

  @Override
  public Subscription subscribe(String filter, Consumer<Delivery> receiver) {
    String pattern =
        Pattern.quote(filter)
            .replace("+", "\\E[^/]*\\Q")
            .replace("/#", "\\E(/.*)?\\Q")
            .replace("#", "\\E.*\\Q");
    Subscriber subscriber = new Subscriber(Pattern.compile(pattern), receiver);
    subscribers.add(subscriber);
    return () -> subscribers.remove(subscriber);
  }
}
