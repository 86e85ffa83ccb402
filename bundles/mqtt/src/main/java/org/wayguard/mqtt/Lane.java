package org.wayguard.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;

/** A queue of outgoing messages that no other can fill. When it is full, it refuses the newest. */
final class Lane {
  /** Every message ends as exactly one of these. */
  enum Fate {
    /** Written to the connection. */
    PUBLISHED,
    /** There was no connection, or it ended first. */
    OFFLINE,
    OVERFLOW,
    STALE,
    /** Its topic is not allowed, or its payload could not be made. */
    INVALID,
    /** It was not made, since the embedded broker has no subscriber for it. */
    UNWANTED
  }

  /**
   * A waiting message.
   *
   * @param payload is called on the sending thread
   * @param bytes the memory that it holds on to
   */
  record Letter(String topic, Supplier<byte[]> payload, long bytes, long postedNanos) {}

  final String name;
  final Tally<Fate> tally = new Tally<>(Fate.class);

  private final int maxCount;
  private final long maxBytes;
  private final Clock clock;
  private final Deque<Letter> waiting = new ArrayDeque<>();
  private long bytes;
  private long maxAgeNanos = Long.MAX_VALUE;
  private Optional<Runnable> sender = Optional.empty();

  Lane(String name, int maxCount, long maxBytes, Clock clock) {
    this.name = name;
    this.maxCount = maxCount;
    this.maxBytes = maxBytes;
    this.clock = clock;
  }

  synchronized void expireAfter(double seconds) {
    maxAgeNanos = Seconds.toDuration(seconds).toNanos();
  }

  /** Takes messages from now on, and runs {@code wake} for each. */
  synchronized void open(Runnable wake) {
    sender = Optional.of(wake);
  }

  /** Gives up what waits, so that the next connection starts with nothing old. */
  synchronized void shut() {
    sender = Optional.empty();
    while (!waiting.isEmpty()) {
      remove();
      tally.count(Fate.OFFLINE);
    }
  }

  synchronized boolean offer(String topic, long size, Supplier<byte[]> payload) {
    expire();
    if (!Topics.isName(topic)) {
      tally.count(Fate.INVALID);
    } else if (sender.isEmpty()) {
      tally.count(Fate.OFFLINE);
    } else if (waiting.size() == maxCount || bytes + size > maxBytes) {
      tally.count(Fate.OVERFLOW);
    } else {
      waiting.add(new Letter(topic, payload, size, clock.monotonicNanos()));
      bytes += size;
      sender.get().run();
      return true;
    }
    return false;
  }

  synchronized Optional<Letter> poll() {
    expire();
    return waiting.isEmpty() ? Optional.empty() : Optional.of(remove());
  }

  synchronized int queued() {
    return waiting.size();
  }

  /** Messages that were given up because they could not be sent fast enough. */
  long late() {
    return tally.of(Fate.OVERFLOW) + tally.of(Fate.STALE);
  }

  long unpublished() {
    return late() + tally.of(Fate.OFFLINE) + tally.of(Fate.INVALID);
  }

  private void expire() {
    while (!waiting.isEmpty()
        && clock.monotonicNanos() - waiting.element().postedNanos() > maxAgeNanos) {
      remove();
      tally.count(Fate.STALE);
    }
  }

  private Letter remove() {
    Letter letter = waiting.remove();
    bytes -= letter.bytes();
    return letter;
  }
}
