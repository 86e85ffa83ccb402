package org.wayguard.brakeactuator;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;

/**
 * Holds the {@link Latch}, and feeds it. Any thread may decide. Its lock is never held across a
 * device, a disk, the log or another application, and whoever only looks never takes it.
 */
final class Decider {
  /**
   * One decision.
   *
   * @param controlReasons those of the command that applied the brake
   */
  record Outcome(Latch latch, Senses senses, int level, List<String> controlReasons) {}

  private final Clock clock;
  private final Supplier<Plan> plan;
  private final Whereabouts whereabouts;
  private final MonitorWatch monitor;
  private final ClockWatch clockWatch;
  private final Runnable onChange;
  private volatile Optional<Wiring> wiring = Optional.empty();
  private List<String> controlReasons = List.of();
  private volatile Outcome last;

  /** {@code onChange} must not block. */
  Decider(
      Clock clock,
      Supplier<Plan> plan,
      Whereabouts whereabouts,
      MonitorWatch monitor,
      Runnable onChange) {
    this.clock = clock;
    this.plan = plan;
    this.whereabouts = whereabouts;
    this.monitor = monitor;
    this.onChange = onChange;
    clockWatch = new ClockWatch(clock);
    Senses none =
        new Senses(
            clock.monotonicNanos(),
            Set.of(Cause.BAD_SETUP, Cause.HEARTBEAT_LOST, Cause.POSITION_LOST),
            OptionalDouble.empty(),
            0,
            0);
    last = new Outcome(Latch.INITIAL, none, 100, List.of());
  }

  /** The last decision. */
  Outcome last() {
    return last;
  }

  Latch latch() {
    return last.latch();
  }

  Optional<Wiring> wiring() {
    return wiring;
  }

  synchronized void connect(Optional<Wiring> next) {
    wiring = next;
  }

  /**
   * Takes up what an earlier instance has left; a mode that an operator has set meanwhile stays.
   */
  void recall(Memory memory) {
    decide(
        (latch, senses) ->
            Latch.braked(
                Latch.union(latch.causes(), memory.causes()),
                latch.causes().contains(Cause.MODE_CHANGED) ? latch.mode() : memory.mode()));
  }

  Outcome decide() {
    return decide((current, senses) -> current);
  }

  /** Decides on what the senses say, and then applies an operator's {@code wish}. */
  synchronized Outcome decide(BiFunction<Latch, Senses, Latch> wish) {
    Plan settings = plan.get();
    long now = clock.monotonicNanos();
    Optional<CommandGate.Order> order = wiring.map(wired -> wired.gate.take(now));
    Senses senses =
        new Senses(
            now,
            faults(now, settings, order),
            whereabouts.speed(settings),
            settings.standstill(),
            Seconds.toDuration(settings.slowingTime()).toNanos());
    Latch before = last.latch();
    Latch latch = wish.apply(before.next(senses), senses);
    boolean released = latch.state() == Latch.State.RELEASED;
    int level = released ? order.orElseThrow().level() : 100;
    wiring.ifPresent(
        wired -> wired.drive(new Demand(latch.state(), level, latch.mode(), latch.light(senses))));
    List<String> said = order.flatMap(CommandGate.Order::stop).orElse(List.of());
    if (released || before.state() == Latch.State.RELEASED) {
      controlReasons = said;
    }
    last = new Outcome(latch, senses, level, controlReasons.isEmpty() ? said : controlReasons);
    if (!latch.causes().equals(before.causes()) || latch.mode() != before.mode()) {
      onChange.run();
    }
    return last;
  }

  private Set<Cause> faults(long now, Plan settings, Optional<CommandGate.Order> order) {
    Set<Cause> faults = EnumSet.noneOf(Cause.class);
    if (wiring.isEmpty()) {
      faults.add(Cause.BAD_SETUP);
    } else {
      wiring.get().addFaults(now, faults);
      if (!wiring.get().plan.equals(settings)) {
        faults.add(Cause.SETTINGS_CHANGED);
      }
    }
    if (order.filter(CommandGate.Order::alive).isEmpty()) {
      faults.add(Cause.HEARTBEAT_LOST);
    }
    if (order.flatMap(CommandGate.Order::stop).isPresent()) {
      faults.add(Cause.STOP_COMMAND);
    }
    if (!whereabouts.known(settings)) {
      faults.add(Cause.POSITION_LOST);
    }
    if (clockWatch.stepped()) {
      faults.add(Cause.CLOCK_STEPPED);
    }
    monitor.fault(now).ifPresent(faults::add);
    return faults;
  }
}
