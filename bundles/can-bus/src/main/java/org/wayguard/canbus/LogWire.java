package org.wayguard.canbus;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.tables.InputFile;

/** Plays a candump log at the pace of its times. Each frame is on the bus that its line names. */
final class LogWire implements Wire {
  /** Buses in one log are out of order by milliseconds; a longer step back starts another log. */
  private static final double RESTART_SECONDS = 1;

  private final InputFile file;
  private final CandumpLog log;
  private final Clock clock;
  private Optional<CandumpLine> next;
  private Instant previous;
  private long dueNanos;
  private volatile boolean closed;

  private LogWire(InputFile file, Clock clock) throws BadInputException {
    this.file = file;
    this.clock = clock;
    log = new CandumpLog(file);
    next = log.next();
    previous =
        next.orElseThrow(() -> file.fault("holds no frame; record one with 'candump -L'"))
            .time()
            .orElseThrow(
                () -> file.fault("has no times to play it by; record it with 'candump -L'"));
    dueNanos = clock.monotonicNanos();
  }

  static Wire open(Path path, Clock clock) throws IOException {
    InputFile file = null;
    try {
      file = InputFile.open(path, Log::warn);
      return new LogWire(file, clock);
    } catch (BadInputException e) {
      if (file != null) {
        file.close();
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Throws {@link EOFException} after the last frame. */
  @Override
  public Optional<Traffic> receive(Duration timeout) throws IOException {
    if (closed) {
      throw new IOException("the port is closed");
    } else if (next.isEmpty()) {
      next = Optional.of(readLine());
    }
    long early = dueNanos - clock.monotonicNanos();
    if (early > 0) {
      LockSupport.parkNanos(Math.min(early, timeout.toNanos()));
      return Optional.empty();
    }
    Traffic logged = next.orElseThrow().traffic();
    next = Optional.empty();
    CanFrame frame = logged.frame();
    return Optional.of(
        new Traffic(
            logged.bus(),
            logged.kind(),
            new CanFrame(
                clock.now(),
                frame.id(),
                frame.extended(),
                frame.flexibleDataRate(),
                frame.data())));
  }

  @Override
  public void send(CanFrame frame) throws IOException {
    throw new IOException("a log cannot be written to; give an interface or a UDP peer");
  }

  @Override
  public long lost() {
    return log.badLines();
  }

  @Override
  public String name() {
    return "file:" + file.name();
  }

  @Override
  public void close() {
    closed = true;
    file.close();
  }

  private CandumpLine readLine() throws IOException {
    try {
      CandumpLine line = log.next().orElseThrow(() -> new EOFException("the log has ended"));
      Instant time = line.time().orElse(previous);
      double step = Seconds.between(previous, time);
      if (step > 0 || step < -RESTART_SECONDS) {
        // A cast saturates, and half the range leaves room for the sum.
        dueNanos += Math.min((long) (Math.max(0, step) * 1e9), Long.MAX_VALUE / 2);
        previous = time;
      }
      return line;
    } catch (BadInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
