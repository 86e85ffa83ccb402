package org.wayguard.station;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Notices a call that outlasts its time budget. It counts its own ticks and reads no clock, so a
 * pause of the whole JVM is not blamed on the part that happened to be running.
 */
final class Watchdog implements AutoCloseable {
  private static final long TICK_MILLIS = 25;

  private final Supplier<Optional<Caller.Visit>> current;
  private final LineupSource source;
  private final Consumer<Caller.Visit> onHang;
  private final Thread thread;

  Watchdog(
      String name,
      Supplier<Optional<Caller.Visit>> current,
      LineupSource source,
      Consumer<Caller.Visit> onHang) {
    this.current = current;
    this.source = source;
    this.onHang = onHang;
    thread = new Thread(this::watch, name);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  @SuppressWarnings("ReferenceEquality") // Each call has a visit of its own, even for the same job.
  private void watch() {
    Caller.Visit last = null;
    long ticks = 0;
    try {
      while (true) {
        Thread.sleep(TICK_MILLIS);
        Caller.Visit now = current.get().orElse(null);
        ticks = now == last ? ticks + 1 : 0;
        last = now;
        if (now != null && ticks * TICK_MILLIS / 1e3 >= source.timeBudget(now.part())) {
          onHang.accept(now);
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
