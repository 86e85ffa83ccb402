package org.wayguard.api.bus;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.Bytes;

/** The station's broker. Any thread may call it, and no method waits for the broker. */
@ProviderType
public interface MessageBus {
  /**
   * A message from the broker.
   *
   * @param retained whether the broker had stored it, so that it may be of any age
   */
  record Delivery(String topic, Bytes payload, boolean retained) {}

  /** A subscription, which lasts across reconnects until it is closed. */
  interface Subscription extends AutoCloseable {
    @Override
    void close();
  }

  /** What this station's own topics start with: {@code wayguard/station/ID}. */
  String stationTopic();

  /** The ID in {@link #stationTopic}, which also names this vehicle on a proving ground. */
  default String stationName() {
    return stationTopic().substring(stationTopic().lastIndexOf('/') + 1);
  }

  boolean connected();

  /**
   * Queues a message, to be sent at most once and not retained.
   *
   * @return false if it was counted as not published, since the broker is absent or too slow
   */
  boolean publish(String topic, String json);

  /** As {@link #publish(String, String)}, for a payload that is not text. */
  boolean publish(String topic, Bytes payload);

  /**
   * Subscribes to a topic filter.
   *
   * @param receiver is called on a thread of the bus, and should only queue
   */
  Subscription subscribe(String filter, Consumer<Delivery> receiver);
}
