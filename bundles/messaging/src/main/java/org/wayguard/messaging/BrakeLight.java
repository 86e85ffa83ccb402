package org.wayguard.messaging;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.messaging.DenService;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.time.Seconds;

/**
 * The emergency electronic brake light: while the vehicle brakes hard, a DENM that follows it. It
 * is neither repeated nor cancelled, since it expires within two seconds.
 */
final class BrakeLight {
  private static final System.Logger LOG = System.getLogger(BrakeLight.class.getName());

  /** dangerousSituation, emergencyElectronicBrakeEngaged. */
  private static final Cause CAUSE = new Cause(99, 1, OptionalInt.of(1));

  private static final double VALIDITY = 2;
  private static final double RADIUS = 500;

  /** m/s; braking from less than 20 km/h endangers nobody behind. */
  private static final double MIN_SPEED = 20 / 3.6;

  /** Seconds between two updates: 100 ms, less a margin for the jitter of fixes at 10 Hz. */
  private static final double UPDATE_INTERVAL = 0.09;

  private final Context context;
  private final DenService den;
  private final Stopwatch sinceUpdate;
  private Optional<Fix> previous = Optional.empty();
  private Optional<Instant> began = Optional.empty();
  private Optional<ActionId> action = Optional.empty();
  private boolean complained;

  BrakeLight(Context context, DenService den) {
    this.context = context;
    this.den = den;
    sinceUpdate = new Stopwatch(context.clock());
  }

  /** Follows each fix of a station that may send. */
  void follow(Fix fix) {
    if (previous.filter(last -> last.time().equals(fix.time())).isPresent()) {
      return;
    }
    MessagingSettings settings = context.settings();
    Optional<Fix> before =
        previous.filter(
            last ->
                fix.time().isAfter(last.time())
                    && Seconds.between(last.time(), fix.time()) <= settings.maxEgoAge());
    if (fix.motion().acceleration().isEmpty()
        && before.filter(last -> last.motion().speed().equals(fix.motion().speed())).isPresent()) {
      // A state that is reckoned from the last fix repeats its speed, and says nothing of braking.
      return;
    }
    previous = Optional.of(fix);
    double threshold = settings.brakeLightDeceleration();
    if (threshold == 0 || before.isEmpty() || deceleration(before.get(), fix) < threshold) {
      began = Optional.empty();
      action = Optional.empty();
      complained = false;
      return;
    }
    if (began.isEmpty() && before.get().motion().speed().orElse(0) > MIN_SPEED) {
      began = Optional.of(fix.time());
    }
    if (began.isPresent()
        && Seconds.between(began.get(), fix.time()) >= settings.brakeLightDelay()
        && sinceUpdate.seconds() >= UPDATE_INTERVAL) {
      sinceUpdate.restart();
      warn();
    }
  }

  /** By the vehicle's own sensor where it has one, and else by the change of speed. */
  private static double deceleration(Fix before, Fix fix) {
    Motion motion = fix.motion();
    if (motion.reversing()) {
      return 0;
    } else if (motion.acceleration().isPresent()) {
      return -motion.acceleration().getAsDouble();
    } else if (motion.speed().isEmpty() || before.motion().speed().isEmpty()) {
      return 0;
    }
    return (before.motion().speed().getAsDouble() - motion.speed().getAsDouble())
        / Seconds.between(before.time(), fix.time());
  }

  private void warn() {
    Hazard hazard =
        new Hazard(
            CAUSE,
            Optional.empty(),
            VALIDITY,
            Math.min(RADIUS, HazardLimits.maxRadius(context.settings())),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            true);
    try {
      if (action.isPresent()) {
        den.update(action.get(), hazard);
      } else {
        action = Optional.of(den.trigger(hazard));
      }
    } catch (BadInputException e) {
      action = Optional.empty();
      if (!complained) {
        complained = true;
        LOG.log(
            System.Logger.Level.WARNING,
            "the emergency brake light was not sent: " + e.getMessage());
      }
    }
  }
}
