package org.wayguard.brakeactuator;

import java.util.Optional;
import org.wayguard.api.application.Instances;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.api.time.Clock;

/** Follows the fault monitor, also across the moment in which that is swapped. */
final class MonitorWatch {
  /** Seconds; three of its reports. */
  private static final double SILENCE = 3;

  private final Vital reports = new Vital(SILENCE);
  private Optional<Health> last = Optional.empty();
  private boolean watching;

  /** Asks the monitor without holding a lock, so one that hangs holds up only the caller. */
  void look(Instances applications, Clock clock) {
    applications
        .find(FaultMonitor.class)
        .ifPresent(monitor -> note(monitor.watching(), monitor.health(), clock.monotonicNanos()));
  }

  private synchronized void note(boolean nowWatching, Optional<Health> health, long now) {
    watching = nowWatching;
    if (health.isPresent() && !health.map(Health::time).equals(last.map(Health::time))) {
      reports.beat(now);
    }
    if (health.isPresent() || !watching) {
      last = health;
    }
  }

  synchronized Optional<Cause> fault(long now) {
    if (last.isPresent() && last.get().status() == Health.Status.MAJOR) {
      return Optional.of(Cause.MAJOR_FAULT);
    }
    return watching && !reports.alive(now) ? Optional.of(Cause.MONITOR_SILENT) : Optional.empty();
  }
}
