package org.wayguard.station;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Home;

/** Stands in for the broker's service, which appears only after the applications have started. */
final class StandingBus implements MessageBus {
  private final class Order implements Subscription {
    private final String filter;
    private final Consumer<Delivery> receiver;
    private Optional<Subscription> placed = Optional.empty();

    Order(String filter, Consumer<Delivery> receiver) {
      this.filter = filter;
      this.receiver = receiver;
    }

    void placeWith(Optional<MessageBus> broker) {
      placed.ifPresent(Subscription::close);
      placed = broker.map(present -> present.subscribe(filter, receiver));
    }

    @Override
    public void close() {
      synchronized (StandingBus.this) {
        orders.remove(this);
        placeWith(Optional.empty());
      }
    }
  }

  private final Set<Order> orders = new LinkedHashSet<>();
  private volatile Optional<MessageBus> bus = Optional.empty();
  private volatile String topicWithoutBus = "wayguard/station/0";

  void serve(Home home) {
    topicWithoutBus = "wayguard/station/" + home.id();
  }

  synchronized void connect(Optional<MessageBus> next) {
    bus = next;
    orders.forEach(order -> order.placeWith(next));
  }

  @Override
  public String stationTopic() {
    return bus.map(MessageBus::stationTopic).orElse(topicWithoutBus);
  }

  @Override
  public boolean connected() {
    return bus.filter(MessageBus::connected).isPresent();
  }

  @Override
  public boolean publish(String topic, String json) {
    return bus.filter(present -> present.publish(topic, json)).isPresent();
  }

  @Override
  public boolean publish(String topic, Bytes payload) {
    return bus.filter(present -> present.publish(topic, payload)).isPresent();
  }

  @Override
  public synchronized Subscription subscribe(String filter, Consumer<Delivery> receiver) {
    Order order = new Order(filter, receiver);
    order.placeWith(bus);
    orders.add(order);
    return order;
  }
}
