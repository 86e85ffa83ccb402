package org.wayguard.faultmonitor.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.trackmessages.TrackTopic;

/** The payloads that wait on this vehicle's {@code vibration} topic. Any thread may call it. */
final class Mailbox {
  /** Beyond either bound the oldest are let go, which shows as a gap in the sequence. */
  private static final int MAX_MESSAGES = 4096;

  private static final int MAX_BYTES = 16 << 20;

  private final MessageBus bus;
  private final Deque<Bytes> waiting = new ArrayDeque<>();
  private long bytes;
  private String topic = "";
  private MessageBus.Subscription subscription = () -> {};

  Mailbox(MessageBus bus) {
    this.bus = bus;
  }

  /**
   * Subscribes or leaves, and follows a change of the vehicle's ID. One thread at a time calls it.
   */
  void listen(boolean wanted) {
    String next = wanted ? TrackTopic.VIBRATION.of(bus.stationName()) : "";
    if (!next.equals(topic)) {
      subscription.close();
      topic = next;
      subscription = wanted ? bus.subscribe(next, this::receive) : () -> {};
    }
  }

  private void receive(MessageBus.Delivery delivery) {
    if (!delivery.retained()) {
      put(delivery.payload());
    }
  }

  synchronized void put(Bytes payload) {
    waiting.add(payload);
    bytes += payload.length();
    while (waiting.size() > MAX_MESSAGES || bytes > MAX_BYTES) {
      bytes -= waiting.remove().length();
    }
  }

  synchronized Optional<Bytes> take() {
    Optional<Bytes> payload = Optional.ofNullable(waiting.poll());
    bytes -= payload.map(Bytes::length).orElse(0);
    return payload;
  }

  synchronized List<Bytes> waiting() {
    return List.copyOf(waiting);
  }
}
