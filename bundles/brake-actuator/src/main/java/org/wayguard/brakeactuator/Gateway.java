package org.wayguard.brakeactuator;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.wayguard.api.data.Fields;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;

/**
 * Joins the driving computer's bus to the vehicle's, and in a stop holds its acceleration requests
 * back.
 */
final class Gateway implements Channel {
  private final Device<CanPort> computer;
  private final Device<CanPort> vehicle;
  private final CanLayout layout;
  private final HeldBack heldBack;
  private final Supplier<Demand> demand;
  private final Clock clock;
  private final Vital working;
  private final AtomicLong held = new AtomicLong();
  private final AtomicLong lost = new AtomicLong();

  Gateway(
      Plan plan,
      CanLayout layout,
      HeldBack heldBack,
      Device<CanPort> vehicle,
      Rig rig,
      Supplier<Demand> demand) {
    this.vehicle = vehicle;
    this.layout = layout;
    this.heldBack = heldBack;
    this.demand = demand;
    clock = rig.clock();
    computer = Device.bus("gateway", plan.gateway(), rig);
    working = new Vital(plan.channelTimeout());
  }

  /** A turn in the direction of the vehicle. */
  void forward() {
    working.report(
        computer.use(bus -> CanChannel.drain(bus, this::toVehicle)), clock.monotonicNanos());
  }

  private void toVehicle(CanFrame frame) {
    // A request with our id could release the brake, so none ever passes.
    if (layout.isRequest(frame) || (heldBack.has(frame) && demand.get().stop())) {
      held.incrementAndGet();
      working.beat(clock.monotonicNanos());
    } else {
      account(written(frame));
    }
  }

  /** A frame that the bus refuses must not close the port on which the brake request goes out. */
  private boolean written(CanFrame frame) {
    try {
      vehicle.opened().orElseThrow(() -> new IOException("closed")).write(frame);
      working.beat(clock.monotonicNanos());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  void toComputer(CanFrame frame) {
    account(computer.useIfOpen(bus -> bus.write(frame)));
  }

  private void account(boolean passed) {
    if (!passed) {
      lost.incrementAndGet();
      working.fail();
    }
  }

  Fields counts() {
    return Fields.of("heldBack", held.get()).and("lost", lost.get());
  }

  @Override
  public void addFaults(long now, Set<Cause> faults) {
    if (!working.held(now)) {
      faults.add(Cause.GATEWAY_FAILED);
    }
  }

  @Override
  public List<String> complaints() {
    return computer.fault().stream().toList();
  }

  @Override
  public void close() {
    computer.close();
  }
}
