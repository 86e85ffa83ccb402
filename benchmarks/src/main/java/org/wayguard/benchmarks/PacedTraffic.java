package org.wayguard.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.testsupport.Radio;

/** Offers frames at a fixed rate, and notes for each how long after its due time it was judged. */
final class PacedTraffic implements StationListener {
  static final int RATE = 2000;

  private static final int SENDERS = RATE / 10;
  private static final long PERIOD_NANOS = 1_000_000_000 / RATE;

  private final List<Frame> frames;
  private final AtomicLongArray latencies;
  private final AtomicInteger judged = new AtomicInteger();
  private volatile long start;

  /**
   * Signs the CAMs of cars side by side at 10 Hz beforehand, each with its certificate once a
   * second.
   */
  PacedTraffic(Radio radio, TestAuthority authority, int seconds) {
    List<Ticket> tickets = Stream.generate(authority::issue).limit(SENDERS).toList();
    frames =
        IntStream.range(0, RATE * seconds)
            .parallel()
            .mapToObj(
                i ->
                    radio.signed(
                        Radio.cruising(1L + i % SENDERS, 4.0 * (i % SENDERS), (double) i / RATE),
                        tickets.get(i % SENDERS),
                        (i / SENDERS + i % SENDERS) % 10 == 0))
            .toList();
    latencies = new AtomicLongArray(frames.size());
  }

  void start(Intake intake) {
    start = System.nanoTime();
    Thread radio =
        new Thread(
            () -> {
              for (int i = 0; i < frames.size(); i++) {
                while (System.nanoTime() - due(i) < 0) {
                  LockSupport.parkNanos(due(i) - System.nanoTime());
                }
                if (!intake.offer(frames.get(i))) {
                  throw new IllegalStateException("the station has dropped a frame");
                }
              }
            });
    radio.setDaemon(true);
    radio.start();
  }

  @Override
  public void judged(Judgement judgement) {
    int index = judged.get();
    latencies.set(index, System.nanoTime() - due(index));
    judged.incrementAndGet();
  }

  /**
   * Milliseconds that the slowest frame took, from the start of {@code work} for {@code millis} at
   * least.
   */
  double worstDuring(Runnable work, long millis) throws InterruptedException {
    int first = judged.get();
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    work.run();
    Thread.sleep(Math.max(millis / 4, TimeUnit.NANOSECONDS.toMillis(end - System.nanoTime())));
    if (judged.get() == frames.size()) {
      throw new IllegalStateException(
          "the traffic ran out, so this machine is too slow or too busy");
    }
    return IntStream.range(first, judged.get()).mapToLong(latencies::get).max().orElseThrow() / 1e6;
  }

  private long due(int index) {
    return start + index * PERIOD_NANOS;
  }
}
