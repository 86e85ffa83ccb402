package org.wayguard.brakeactuator;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;

/**
 * The first channel: requests to the vehicle's brakes, and their feedback. One duty sends and
 * another listens.
 */
final class CanChannel implements Channel {
  /** Frames in one turn; more than a saturated classic bus carries between two. */
  private static final int BURST = 256;

  private final Device<CanPort> port;
  private final CanLayout layout;
  private final Clock clock;
  private final Supplier<Demand> demand;
  private final Vital sent;
  private final Vital answered;
  private final AtomicBoolean powerFailed = new AtomicBoolean();
  private final ReentrantLock sending = new ReentrantLock();
  private volatile Optional<CanLayout.Feedback> feedback = Optional.empty();
  private long number;

  CanChannel(Plan plan, CanLayout layout, Rig rig, Supplier<Demand> demand) {
    this.layout = layout;
    this.demand = demand;
    clock = rig.clock();
    port = Device.bus("can", plan.can(), rig);
    sent = new Vital(plan.channelTimeout());
    answered = new Vital(plan.channelTimeout());
  }

  void send() {
    sending.lock();
    try {
      sent.report(port.use(bus -> write(bus, demand.get())), clock.monotonicNanos());
    } finally {
      sending.unlock();
    }
  }

  private void write(CanPort bus, Demand wanted) throws IOException {
    bus.write(layout.request(clock.now(), number++, wanted));
  }

  /** Takes the feedback, and then shows each frame to {@code others}. */
  void listen(Consumer<CanFrame> others) {
    if (!port.useIfOpen(
        bus ->
            drain(
                bus,
                frame -> {
                  hear(frame);
                  others.accept(frame);
                }))) {
      sent.fail();
    }
  }

  static void drain(CanPort bus, Consumer<CanFrame> receiver) throws IOException {
    for (int count = 0; count < BURST; count++) {
      Optional<CanFrame> frame = bus.read(Duration.ZERO);
      if (frame.isEmpty()) {
        return;
      }
      receiver.accept(frame.get());
    }
  }

  private void hear(CanFrame frame) {
    Optional<CanLayout.Feedback> heard =
        layout.isStatus(frame) ? layout.feedback(frame.data()) : Optional.empty();
    if (heard.isPresent()
        && !heard
            .map(CanLayout.Feedback::counter)
            .equals(feedback.map(CanLayout.Feedback::counter))) {
      feedback = heard;
      if (!heard.get().powered()) {
        powerFailed.set(true);
      }
      answered.report(heard.get().ready(), clock.monotonicNanos());
    }
  }

  Device<CanPort> port() {
    return port;
  }

  @Override
  public void addFaults(long now, Set<Cause> faults) {
    if (!sent.held(now)) {
      faults.add(Cause.CAN_FAILED);
    }
    if (!answered.held(now)) {
      faults.add(Cause.FEEDBACK_LOST);
    }
    if (powerFailed.getAndSet(false) || feedback.filter(last -> !last.powered()).isPresent()) {
      faults.add(Cause.POWER_LOST);
    }
  }

  @Override
  public List<String> complaints() {
    return port.fault().stream().toList();
  }

  /** Its last frame is a stop, so that the vehicle need not wait for its time-out. */
  @Override
  public void close() {
    if (sending.tryLock()) {
      try {
        port.useIfOpen(bus -> write(bus, Demand.emergency(demand.get().mode())));
      } finally {
        sending.unlock();
      }
    }
    port.close();
  }
}
