package org.wayguard.benchmarks;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.station.Judgement;
import org.wayguard.tables.InputFile;
import org.wayguard.trafficfiles.TrafficFile;

/** Offers frames at their rate, and notes for each how long after its due time it was judged. */
final class PacedTraffic implements StationListener {
  private final Capture capture;
  private final AtomicLongArray latencies;
  private final AtomicInteger judged = new AtomicInteger();
  private final AtomicInteger approved = new AtomicInteger();
  private volatile long start;

  PacedTraffic(Capture capture) {
    this.capture = capture;
    latencies = new AtomicLongArray(capture.frames());
  }

  /** Starts the radio; if the station is {@code located}, it gets its own position at 10 Hz too. */
  void start(Intake intake, boolean located) {
    Thread radio =
        new Thread(
            () -> {
              try (InputFile file = InputFile.open(capture.file(), PacedTraffic::refuse)) {
                play(TrafficFile.open(file), intake, located);
              } catch (BadInputException | IllegalStateException e) {
                System.err.println(e.getMessage());
                // An orderly exit would wait for the station, whose thread then exits as well.
                Runtime.getRuntime().halt(1);
              }
            },
            "radio");
    radio.setDaemon(true);
    radio.start();
  }

  private static void refuse(String warning) {
    throw new IllegalStateException(warning);
  }

  private void play(TrafficFile file, Intake intake, boolean located) throws BadInputException {
    start = System.nanoTime();
    for (int i = 0; i < capture.frames(); i++) {
      Arrival frame = file.next().orElseThrow();
      while (System.nanoTime() - due(i) < 0) {
        LockSupport.parkNanos(due(i) - System.nanoTime());
      }
      if (located && i % capture.senders() == 0) {
        intake.offer(capture.road().ego(frame.time()));
      }
      if (!intake.offer(frame)) {
        throw new IllegalStateException("the station has dropped frame " + (i + 1));
      }
    }
  }

  @Override
  public void judged(Judgement judgement) {
    int index = judged.get();
    latencies.set(index, System.nanoTime() - due(index));
    if (judgement.authentication().trusted()
        && judgement.verdict().equals(Optional.of(Verdict.APPROVED))) {
      approved.incrementAndGet();
    }
    judged.incrementAndGet();
  }

  void awaitEnd() throws InterruptedException {
    while (judged.get() < capture.frames()) {
      Thread.sleep(100);
    }
  }

  /** The share of the frames so far that were trusted and approved. */
  double approved() {
    return (double) approved.get() / judged.get();
  }

  /** The milliseconds that a range of frames took, in rising order. */
  double[] millis(int from, int to) {
    return IntStream.range(from, to).mapToDouble(i -> latencies.get(i) / 1e6).sorted().toArray();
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
    if (judged.get() == capture.frames()) {
      throw new IllegalStateException(
          "the traffic ran out, so this machine is too slow or too busy");
    }
    double[] sorted = millis(first, judged.get());
    return sorted[sorted.length - 1];
  }

  private long due(int index) {
    return start + index * TimeUnit.SECONDS.toNanos(1) / capture.rate();
  }
}
