package org.wayguard.console;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.wayguard.api.data.Fields;

/** The latest events. The deciding thread writes, and any other reads without a lock. */
final class EventLog {
  /** Beyond it the oldest goes. */
  static final int KEPT = 200;

  private static final int MAX_TEXT = 400;

  /** How much an event matters. */
  enum Level {
    INFO,
    WARNING,
    ALARM
  }

  private record Event(long number, Instant time, Level level, String kind, String text) {}

  private final AtomicReferenceArray<Event> ring = new AtomicReferenceArray<>(KEPT);
  private final AtomicLong last = new AtomicLong();

  void add(Instant time, Level level, String kind, String text) {
    long number = last.get() + 1;
    ring.set((int) (number % KEPT), new Event(number, time, level, kind, shortened(text)));
    last.set(number);
  }

  static String shortened(String text) {
    return text.length() > MAX_TEXT
        ? text.substring(0, text.offsetByCodePoints(MAX_TEXT, -1)) + "…"
        : text;
  }

  /** The number of the newest event; 0 before the first. */
  long last() {
    return last.get();
  }

  List<Fields> newestFirst() {
    return IntStream.range(0, KEPT)
        .mapToObj(ring::get)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingLong(Event::number).reversed())
        .map(
            event ->
                Fields.of("number", event.number())
                    .and("time", event.time())
                    .and("level", event.level())
                    .and("kind", event.kind())
                    .and("text", event.text()))
        .toList();
  }
}
