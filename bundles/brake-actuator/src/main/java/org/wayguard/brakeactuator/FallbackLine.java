package org.wayguard.brakeactuator;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;

/**
 * The second channel: a line whose changes hold the spring-loaded brake off, and the inputs beside
 * it.
 */
final class FallbackLine implements Channel {
  /** For the spring to be drawn back. */
  private static final long RELEASE_NANOS = 2_000_000_000L;

  private final Device<DigitalLines.Output> line;
  private final Optional<Device<DigitalLines.Input>> applied;
  private final Optional<Device<DigitalLines.Input>> power;
  private final Clock clock;
  private final Supplier<Demand> demand;
  private final LongSupplier decisions;
  private final Vital working;
  private final Vital powered;
  private long lastDecision;
  private long lastSilent;
  private boolean high;

  /** {@code decisions} counts the turns of the deciding loop. */
  FallbackLine(Plan plan, Rig rig, Supplier<Demand> demand, LongSupplier decisions) {
    this.demand = demand;
    this.decisions = decisions;
    clock = rig.clock();
    line = Device.output("line", plan.line(), rig);
    applied = Device.input("appliedLine", plan.appliedLine(), rig);
    power = Device.input("powerLine", plan.powerLine(), rig);
    working = new Vital(plan.channelTimeout());
    powered = new Vital(plan.channelTimeout());
    lastSilent = clock.monotonicNanos();
  }

  void turn() {
    boolean holdOff = demand.get().holdsFallbackOff();
    long decision = decisions.getAsLong();
    // Each change takes a new decision. Silence keeps the level, since even a last fall is a sign
    // of life.
    high ^= holdOff && decision != lastDecision;
    lastDecision = decision;
    boolean written = line.use(output -> output.set(high));
    // A line that is opened again starts low, and must not be raised without a decision.
    high &= written;
    if (!holdOff) {
      lastSilent = clock.monotonicNanos();
    }
    boolean releasing = holdOff && clock.monotonicNanos() - lastSilent < RELEASE_NANOS;
    boolean follows =
        applied.isEmpty()
            || read(applied.get()).filter(is -> releasing || is != holdOff).isPresent();
    working.report(written && follows, clock.monotonicNanos());
    power.ifPresent(input -> powered.report(read(input).orElse(false), clock.monotonicNanos()));
  }

  private static Optional<Boolean> read(Device<DigitalLines.Input> input) {
    AtomicBoolean level = new AtomicBoolean();
    return input.use(open -> level.set(open.isHigh()))
        ? Optional.of(level.get())
        : Optional.empty();
  }

  @Override
  public void addFaults(long now, Set<Cause> faults) {
    if (!working.held(now)) {
      faults.add(Cause.LINE_FAILED);
    }
    if (power.isPresent() && !powered.held(now)) {
      faults.add(Cause.POWER_LOST);
    }
  }

  @Override
  public List<String> complaints() {
    return devices().flatMap(device -> device.fault().stream()).toList();
  }

  @Override
  public void close() {
    devices().forEach(Device::close);
  }

  private Stream<Device<?>> devices() {
    return Stream.concat(
        Stream.<Device<?>>of(line), Stream.concat(applied.stream(), power.stream()));
  }
}
