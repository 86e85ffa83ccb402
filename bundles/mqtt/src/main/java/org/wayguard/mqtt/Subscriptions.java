package org.wayguard.mqtt;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.wayguard.api.bus.MessageBus.Delivery;

/** Who wants which topics, whatever the connection. */
final class Subscriptions {
  private static final System.Logger LOG = System.getLogger(Subscriptions.class.getName());

  /** One subscriber's wish. */
  static final class Entry {
    /** Completes when a broker has first granted or refused it. */
    final CompletableFuture<Void> answered = new CompletableFuture<>();

    private final Consumer<Delivery> receiver;
    private volatile String filter;
    private volatile boolean granted;
    private boolean failing;

    private Entry(String filter, Consumer<Delivery> receiver) {
      this.filter = filter;
      this.receiver = receiver;
    }

    String filter() {
      return filter;
    }

    void answer(boolean yes) {
      granted = yes;
      if (!yes) {
        LOG.log(Level.WARNING, "mqtt: the broker refused the subscription to " + filter);
      }
      answered.complete(null);
    }
  }

  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final LongAdder faults = new LongAdder();

  Entry add(String filter, Consumer<Delivery> receiver) {
    if (!Topics.isFilter(filter)) {
      throw new IllegalArgumentException("'" + filter + "' is not an MQTT topic filter");
    }
    Entry entry = new Entry(filter, receiver);
    entries.add(entry);
    return entry;
  }

  void remove(Entry entry) {
    entries.remove(entry);
    entry.answered.complete(null);
  }

  /** Moves the filters below one topic to another, for the next connection. */
  void move(String from, String to) {
    for (Entry entry : entries) {
      if (entry.filter.startsWith(from + "/")) {
        entry.filter = to + entry.filter.substring(from.length());
      }
    }
  }

  List<Entry> all() {
    return List.copyOf(entries);
  }

  /** The filters that the broker has granted on the present connection. */
  List<String> granted() {
    return entries.stream().filter(entry -> entry.granted).map(Entry::filter).distinct().toList();
  }

  void lapse() {
    entries.forEach(entry -> entry.granted = false);
  }

  /** How often a subscriber has thrown. */
  long faults() {
    return faults.sum();
  }

  void deliver(Delivery delivery) {
    for (Entry entry : entries) {
      if (Topics.matches(entry.filter, delivery.topic())) {
        try {
          entry.receiver.accept(delivery);
        } catch (RuntimeException | Error e) {
          faults.increment();
          if (!entry.failing) {
            entry.failing = true;
            LOG.log(
                Level.WARNING,
                "mqtt: a subscriber to "
                    + entry.filter
                    + " failed, which is only counted from now on: "
                    + e);
          }
        }
      }
    }
  }
}
