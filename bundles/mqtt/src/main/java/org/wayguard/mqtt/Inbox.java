package org.wayguard.mqtt;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.wayguard.api.bus.MessageBus.Delivery;

/** Takes messages off the connection's thread, and hands them on from a thread of its own. */
final class Inbox implements AutoCloseable {
  /** Every incoming message is counted as one of these. */
  enum Fate {
    RECEIVED,
    OVERSIZED,
    OVERFLOW,
    /** Its topic has characters that MQTT or Paho forbids. */
    INVALID
  }

  private static final int MAX_COUNT = 4096;
  private static final int MAX_BYTES = 8 << 20;

  final Tally<Fate> tally = new Tally<>(Fate.class);

  private final BlockingQueue<Delivery> waiting = new LinkedBlockingQueue<>(MAX_COUNT);
  private final Semaphore room = new Semaphore(MAX_BYTES);
  private final Thread thread;
  private volatile boolean closed;

  Inbox(Consumer<Delivery> receiver) {
    thread = new Thread(() -> deliver(receiver), "mqtt-inbox");
    thread.setDaemon(true);
    thread.start();
  }

  /** Drops the message if the inbox is full. */
  void offer(Delivery delivery) {
    if (!room.tryAcquire(size(delivery))) {
      tally.count(Fate.OVERFLOW);
    } else if (waiting.offer(delivery)) {
      tally.count(Fate.RECEIVED);
    } else {
      room.release(size(delivery));
      tally.count(Fate.OVERFLOW);
    }
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void deliver(Consumer<Delivery> receiver) {
    while (!closed) {
      try {
        Delivery delivery = waiting.take();
        room.release(size(delivery));
        receiver.accept(delivery);
      } catch (InterruptedException e) {
        // Unless the inbox is closed, a subscriber left the flag set, which must not stop the rest.
      }
    }
  }

  private static int size(Delivery delivery) {
    return delivery.topic().length() + delivery.payload().length();
  }
}
