package org.wayguard.surroundings;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayguard.api.data.Fields;
import org.wayguard.api.time.Clock;

/** Whether a sensor sees, and why not. One thread tells it, and any may ask. */
final class Condition {
  private static final System.Logger LOG = System.getLogger(Condition.class.getName());

  /** Without a report for this long, a sensor is blind. Traffic control's own limit is shorter. */
  private static final long SILENCE_NANOS = 1_500_000_000;

  /** A station and its sensors take some seconds to start. */
  private static final long START_NANOS = 10_000_000_000L;

  private final String sensor;
  private final Clock clock;
  private long lastReport;
  private Optional<String> fault = Optional.empty();
  private String state = "starting";
  private long frames;
  private long skipped;
  private long refused;
  private Fields last = Fields.NONE;

  Condition(String sensor, Clock clock) {
    this.sensor = sensor;
    this.clock = clock;
    lastReport = clock.monotonicNanos();
  }

  void reported(Fields counts) {
    if (noteReport(counts)) {
      LOG.log(Level.INFO, "sensor " + sensor + " sees again");
    }
  }

  private synchronized boolean noteReport(Fields counts) {
    boolean healed = state.equals("blind");
    lastReport = clock.monotonicNanos();
    fault = Optional.empty();
    state = "seeing";
    frames++;
    last = counts;
    return healed;
  }

  synchronized void skipped(int count) {
    skipped += count;
  }

  synchronized void refused(String cause) {
    refused++;
    fault = Optional.of(cause);
  }

  /** Notes a long silence, with its likely cause unless a fault has given the real one. */
  void check(Supplier<String> silence) {
    noteSilence(silence)
        .ifPresent(cause -> LOG.log(Level.WARNING, "sensor " + sensor + " is blind: " + cause));
  }

  private synchronized Optional<String> noteSilence(Supplier<String> silence) {
    long patience = frames == 0 ? START_NANOS : SILENCE_NANOS;
    if (state.equals("blind") || clock.monotonicNanos() - lastReport <= patience) {
      return Optional.empty();
    }
    state = "blind";
    fault = Optional.of(fault.orElseGet(silence));
    return fault;
  }

  synchronized Fields status() {
    return Fields.of("state", state)
        .and("reason", fault)
        .and("frames", frames)
        .and("skipped", skipped)
        .and("refused", refused)
        .and("lastFrame", last);
  }
}
