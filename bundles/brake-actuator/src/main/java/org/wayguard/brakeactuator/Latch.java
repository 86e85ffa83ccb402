package org.wayguard.brakeactuator;

import static org.wayguard.brakeactuator.Cause.BAD_SETUP;
import static org.wayguard.brakeactuator.Cause.CAN_FAILED;
import static org.wayguard.brakeactuator.Cause.FEEDBACK_LOST;
import static org.wayguard.brakeactuator.Cause.GATEWAY_FAILED;
import static org.wayguard.brakeactuator.Cause.LINE_FAILED;
import static org.wayguard.brakeactuator.Cause.MODE_CHANGED;
import static org.wayguard.brakeactuator.Cause.MOVING;
import static org.wayguard.brakeactuator.Cause.NOT_SLOWING;
import static org.wayguard.brakeactuator.Cause.POWER_LOST;
import static org.wayguard.brakeactuator.Cause.SETTINGS_CHANGED;
import static org.wayguard.brakeactuator.Cause.SPEED_UNKNOWN;
import static org.wayguard.brakeactuator.Cause.STALLED;
import static org.wayguard.brakeactuator.Cause.START;
import static org.wayguard.brakeactuator.Cause.TOO_FAST;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.wayguard.api.ground.DrivingMode;

/**
 * The brake's decision, as a pure state machine. {@link #arm} is the only way to release it.
 *
 * <pre>
 * BRAKED --arm--&gt; RELEASED --any cause--&gt; STOPPING --standstill, or no trust in CAN--&gt; BRAKED
 * </pre>
 *
 * @param causes what has applied the brake since it was last armed
 * @param target while stopping, the speed to which the vehicle must come down
 * @param deadline and the monotonic time by which it must
 */
record Latch(State state, Set<Cause> causes, DrivingMode mode, double target, long deadline) {
  enum State {
    /** Both channels brake. */
    BRAKED,
    RELEASED,
    /** CAN brakes, and the fallback is held off while that works. */
    STOPPING
  }

  /** The colours of EN 60073. */
  enum Light {
    RED,
    YELLOW,
    BLUE,
    GREEN,
    WHITE
  }

  static final Latch INITIAL = braked(Set.of(START), DrivingMode.SELF_DRIVEN);

  /** 7 km/h, in m/s (ETAVEP, section 6.7). */
  static final double REMOTE_SPEED = 7 / 3.6;

  /** The m/s that a stop must take off in each {@link Senses#slowingTime}. */
  private static final double STEP = 1;

  /** With one of these, a stop is not left to CAN alone. */
  private static final Set<Cause> NEED_FALLBACK =
      Set.of(
          CAN_FAILED,
          FEEDBACK_LOST,
          GATEWAY_FAILED,
          LINE_FAILED,
          POWER_LOST,
          SPEED_UNKNOWN,
          STALLED,
          SETTINGS_CHANGED,
          BAD_SETUP);

  static Latch braked(Set<Cause> causes, DrivingMode mode) {
    return new Latch(State.BRAKED, causes, mode, 0, 0);
  }

  Latch next(Senses senses) {
    return switch (state) {
      case BRAKED -> this;
      case RELEASED -> {
        Set<Cause> found = faults(senses);
        yield found.isEmpty() ? this : stopping(found, senses).next(senses);
      }
      case STOPPING -> watchTheStop(senses);
    };
  }

  /** Applies the brake for a cause that no sensor tells. */
  Latch stop(Cause cause, Senses senses) {
    Set<Cause> all = union(causes, Set.of(cause));
    return (state == State.RELEASED
            ? stopping(all, senses)
            : new Latch(state, all, mode, target, deadline))
        .next(senses);
  }

  /** Releases the brake, unless there are {@link #obstacles}. */
  Latch arm(Senses senses) {
    return obstacles(senses).isEmpty() ? new Latch(State.RELEASED, Set.of(), mode, 0, 0) : this;
  }

  /** Changes the mode at standstill, and brakes, so that a new driver takes over only by arming. */
  Latch changeMode(DrivingMode next, Senses senses) {
    return next != mode && senses.standing()
        ? braked(union(causes, Set.of(MODE_CHANGED)), next)
        : this;
  }

  /** What stands against arming. */
  Set<Cause> obstacles(Senses senses) {
    boolean moving = senses.speed().isPresent() && !senses.standing();
    return moving ? union(faults(senses), Set.of(MOVING)) : faults(senses);
  }

  Light light(Senses senses) {
    if (state == State.RELEASED) {
      return mode == DrivingMode.MANUAL ? Light.WHITE : Light.GREEN;
    } else if (!senses.standing()) {
      return Light.RED;
    }
    return senses.faults().isEmpty() ? Light.BLUE : Light.YELLOW;
  }

  private Set<Cause> faults(Senses senses) {
    if (senses.speed().isEmpty()) {
      return union(senses.faults(), Set.of(SPEED_UNKNOWN));
    } else if (mode == DrivingMode.REMOTE && senses.speed().getAsDouble() > REMOTE_SPEED) {
      return union(senses.faults(), Set.of(TOO_FAST));
    }
    return senses.faults();
  }

  private Latch watchTheStop(Senses senses) {
    // No stream, which the first stop of a run would have to link.
    Set<Cause> urgent = EnumSet.copyOf(NEED_FALLBACK);
    urgent.retainAll(faults(senses));
    if (!urgent.isEmpty() || senses.standing()) {
      return braked(union(causes, urgent), mode);
    } else if (senses.speed().orElseThrow() <= target) {
      return stopping(causes, senses);
    } else if (senses.now() - deadline >= 0) {
      return braked(union(causes, Set.of(NOT_SLOWING)), mode);
    }
    return this;
  }

  private Latch stopping(Set<Cause> why, Senses senses) {
    return new Latch(
        State.STOPPING,
        why,
        mode,
        senses.speed().orElse(0) - STEP,
        senses.now() + senses.slowingTime());
  }

  static Set<Cause> union(Set<Cause> some, Set<Cause> more) {
    Set<Cause> all = EnumSet.noneOf(Cause.class);
    all.addAll(some);
    all.addAll(more);
    return Collections.unmodifiableSet(all);
  }
}
