package org.wayguard.simulator.demo;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.time.Seconds;

/** The person who arms the brake: at the start, and after each stop that is not the user's. */
final class Operator {
  /** Seconds between two tries. */
  private static final double RETRY = 0.25;

  /** Seconds for which the car may stay braked before the act is given up. */
  private static final double PATIENCE = 45;

  private static final String BY_USER = "operator-stop";

  private final Venue venue;
  private final Set<String> causes = new LinkedHashSet<>();
  private boolean released;
  private boolean started;
  private long applied;
  private long tried;

  Operator(Venue venue) {
    this.venue = venue;
    applied = venue.clock().monotonicNanos();
    tried = applied;
  }

  /** Looks at the brake, and says whether it has just been applied. */
  boolean watch() {
    Brake brake = venue.application(Brake.class);
    Brake.Status status = brake.brakeStatus();
    boolean stopped = released && !status.released();
    released = status.released();
    started |= released;
    if (stopped) {
      applied = venue.clock().monotonicNanos();
    }
    if (stopped || !started) {
      causes.clear();
      causes.addAll(status.reasons());
      // That only stands against arming.
      causes.remove("moving");
      if (brake.brakeDetails().get("controlReasons") instanceof Collection<?> reasons
          && causes.remove("stop-command")) {
        reasons.forEach(reason -> causes.add(String.valueOf(reason)));
      }
    }
    return stopped;
  }

  /** Tries to release the brake, unless the user has applied it. */
  void arm() {
    if (released || stoppedByUser() || secondsSince(tried) < RETRY) {
      return;
    }
    tried = venue.clock().monotonicNanos();
    try {
      venue.application(Brake.class).arm();
    } catch (BadInputException notYet) {
      // The car still rolls, or the cause lasts. Patience ends the trying.
    }
  }

  /** Puts off the next try. */
  void holdFor(double seconds) {
    tried = venue.clock().monotonicNanos() + Seconds.toDuration(seconds).toNanos();
  }

  boolean released() {
    return released;
  }

  /** Whether the brake has ever been released. */
  boolean started() {
    return started;
  }

  /** What applied the brake last: traffic control's reasons for its stop, and the brake's own. */
  List<String> causes() {
    return List.copyOf(causes);
  }

  boolean stoppedByUser() {
    return causes.contains(BY_USER);
  }

  boolean givesUp() {
    return !released && secondsSince(applied) > PATIENCE;
  }

  /** What to say of a stop that no scene called for. */
  String interruption() {
    return stoppedByUser()
        ? "You have stopped the car. To go on, resume it and release the brake in the console."
        : "An unplanned stop (" + causesInWords() + "), which a busy machine can cause. Re-arming.";
  }

  /** What to say on giving up. */
  String surrender() {
    return "The brake could not be released: " + causesInWords() + ".";
  }

  String causesInWords() {
    return String.join(", ", causes);
  }

  private double secondsSince(long nanos) {
    return (venue.clock().monotonicNanos() - nanos) / 1e9;
  }
}
