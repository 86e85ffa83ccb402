package org.wayguard.brakeactuator;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;

/** A CAN bus with one port, which can fail or hang. */
final class Wire implements CanPort {
  final Queue<CanFrame> incoming = new ConcurrentLinkedQueue<>();
  volatile Consumer<CanFrame> listener = frame -> {};
  volatile boolean broken;
  volatile int open;

  @Override
  public Optional<CanFrame> read(Duration timeout) {
    return Optional.ofNullable(incoming.poll());
  }

  @Override
  public void write(CanFrame frame) throws IOException {
    if (broken) {
      throw new IOException("the send queue is full");
    }
    listener.accept(frame);
  }

  CanPort opened() {
    open = 1;
    return this;
  }

  @Override
  public void close() {
    open = 0;
  }
}
