package org.wayguard.canbus;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;

/** A wire as other bundles use it: data frames alone, and errors that name the bus. */
final class Port implements CanPort {
  private static final long SHORTEST_NANOS = 1_000_000;
  private static final long LONGEST_NANOS = 100_000_000;

  private final Wire wire;
  private final Clock clock;
  private final BiConsumer<String, CanFrame> tap;

  Port(Wire wire, Clock clock, BiConsumer<String, CanFrame> tap) {
    this.wire = wire;
    this.clock = clock;
    this.tap = tap;
  }

  @Override
  public Optional<CanFrame> read(Duration timeout) throws IOException {
    long start = clock.monotonicNanos();
    long limit = TimeUnit.NANOSECONDS.convert(timeout);
    long left = limit;
    do {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException(wire.name() + ": interrupted");
      }
      Optional<Traffic> traffic = receive(Math.max(SHORTEST_NANOS, Math.min(left, LONGEST_NANOS)));
      if (traffic.isPresent() && traffic.get().kind() == Traffic.Kind.DATA) {
        tap.accept(traffic.get().bus(), traffic.get().frame());
        return Optional.of(traffic.get().frame());
      }
      left = limit - (clock.monotonicNanos() - start);
    } while (left > 0);
    return Optional.empty();
  }

  @Override
  public void write(CanFrame frame) throws IOException {
    CanId.requireSendable(frame);
    try {
      wire.send(frame);
    } catch (IOException e) {
      throw named(wire.name(), e);
    }
    tap.accept(
        wire.name(),
        new CanFrame(
            clock.now(), frame.id(), frame.extended(), frame.flexibleDataRate(), frame.data()));
  }

  @Override
  public void close() {
    wire.close();
  }

  static IOException named(String bus, IOException cause) {
    return new IOException(bus + ": " + cause.getMessage(), cause);
  }

  private Optional<Traffic> receive(long nanos) throws IOException {
    try {
      return wire.receive(Duration.ofNanos(nanos));
    } catch (IOException e) {
      throw named(wire.name(), e);
    }
  }
}
