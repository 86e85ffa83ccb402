package org.wayguard.brakeactuator;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.rig.Rig;

/**
 * The duty that does all that can be slow: it follows the settings, reads files, stores and logs.
 */
final class Housekeeping {
  private static final long RETRY_NANOS = 1_000_000_000;

  /** Ten turns of the deciding loop. */
  private static final long OVERDUE_NANOS = 50_000_000;

  private record Refusal(Plan plan, long time, String text) {}

  private final Rig rig;
  private final Supplier<Plan> plan;
  private final Decider decider;
  private final Runnable loop;
  private final Optional<Handover> predecessor;
  private final Logbook logbook;
  private volatile Optional<Refusal> refusal = Optional.empty();
  private volatile Instant floor = Instant.EPOCH;
  private volatile boolean recalled;
  private volatile boolean closed;

  /** {@code loop} is a turn of the deciding loop. */
  Housekeeping(
      Rig rig,
      Supplier<Plan> plan,
      Decider decider,
      Runnable loop,
      Logbook logbook,
      Optional<Handover> predecessor) {
    this.rig = rig;
    this.plan = plan;
    this.decider = decider;
    this.loop = loop;
    this.predecessor = predecessor;
    this.logbook = logbook;
  }

  void turn() {
    Plan wanted = plan.get();
    if (!recalled) {
      if (!wanted.reports()) {
        return;
      }
      Memory memory = logbook.open(predecessor);
      decider.recall(memory);
      floor = memory.floor();
      recalled = true;
    }
    if (decider.wiring().filter(wiring -> !wiring.plan.equals(wanted)).isPresent()) {
      decider.decide((latch, senses) -> latch.stop(Cause.SETTINGS_CHANGED, senses));
      unwire();
    }
    if (!wanted.configured()) {
      refusal = Optional.empty();
    } else if (decider.wiring().isEmpty()
        && refusal
            .filter(
                last ->
                    last.plan().equals(wanted)
                        && rig.clock().monotonicNanos() - last.time() < RETRY_NANOS)
            .isEmpty()) {
      wire(wanted);
    }
    decider.wiring().ifPresent(Wiring::followName);
    // Without a loop, or with one that hangs, the status and the file must still follow.
    if (wanted.configured()
        && rig.clock().monotonicNanos() - decider.last().senses().now() >= OVERDUE_NANOS) {
      decider.decide();
    }
    logbook.store(decider.latch(), newest());
    if (wanted.configured()) {
      logbook.tell(decider.latch(), complaints());
    }
  }

  private void wire(Plan wanted) {
    try {
      Wiring wiring = new Wiring(wanted, rig, floor, decider.latch().mode());
      decider.connect(Optional.of(wiring));
      wiring.start(loop);
      refusal = Optional.empty();
      if (closed) {
        unwire();
      }
    } catch (BadInputException e) {
      refusal =
          Optional.of(
              new Refusal(wanted, rig.clock().monotonicNanos(), String.valueOf(e.getMessage())));
    }
  }

  private void unwire() {
    decider.wiring().ifPresent(Wiring::close);
    floor = newest();
    decider.connect(Optional.empty());
  }

  private Instant newest() {
    return decider.wiring().map(wiring -> wiring.gate.newest()).orElse(floor);
  }

  /** What is wrong with the settings, the devices and the file, in words. */
  List<String> complaints() {
    List<String> all = new ArrayList<>();
    refusal.ifPresent(last -> all.add(last.text()));
    decider.wiring().ifPresent(wiring -> all.addAll(wiring.complaints()));
    logbook.fault().ifPresent(all::add);
    return all;
  }

  Optional<Handover> handOver() {
    Latch latch = decider.latch();
    return recalled
        ? Optional.of(
            new Handover(
                Memory.VERSION,
                new Memory(logbook.revision(), latch.mode(), latch.causes(), newest()).toJson()))
        : predecessor;
  }

  /** Frees the devices, once the duty has ended. */
  void close() {
    closed = true;
    unwire();
  }
}
