package org.wayguard.gnss;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.VehicleSignals;

/** Carries the newest fix forward to the present, by dead reckoning. Any thread may call it. */
final class Navigator {
  private static final System.Logger LOG = System.getLogger(Navigator.class.getName());

  /** Below this speed, in m/s, a receiver's course is noise, and the last heading is kept. */
  private static final double MIN_SPEED = 0.5;

  /** The acceleration, in m/s², that reckoning may miss in ordinary driving. */
  private static final double MANOEUVRE = 2;

  private final Clock clock;
  private final boolean recorded;
  private final Trail trail = new Trail();
  private Fix fix = Fix.LOST;
  private Motion atFix = Motion.UNKNOWN;
  private boolean fresh;
  private long fixes;
  private OptionalDouble clockOffset = OptionalDouble.empty();
  private boolean clocksAgree = true;

  // Monotonic times: when the fix arrived, when it held, and how far the reckoning has come.
  private long arrived;
  private long held;
  private long reckoned;

  private Optional<Position> antenna = Optional.empty();

  /** Where the vehicle's front points, which is against the course when it reverses. */
  private OptionalDouble facing = OptionalDouble.empty();

  /** The times of a {@code recorded} source are not held against the station's clock. */
  Navigator(Clock clock, boolean recorded) {
    this.clock = clock;
    this.recorded = recorded;
  }

  synchronized void accept(Fix next, GnssSettings settings) {
    boolean sameEpoch = next.timeOfDay().isPresent() && next.timeOfDay().equals(fix.timeOfDay());
    if (next.valid()) {
      if (!sameEpoch || !fix.valid()) {
        fixes++;
        arrived = clock.monotonicNanos();
        held = arrived - Seconds.toDuration(latency(next, settings.clockTolerance())).toNanos();
      }
      atFix = trail.complete(next.motion(), next.timeOfDay().orElse(TimeOfDay.of(clock.now())));
      fresh = true;
    }
    fix = next;
  }

  /** How long ago the fix held: by the receiver's time where that fits ours, or else just now. */
  private double latency(Fix next, double tolerance) {
    Instant now = clock.now();
    Optional<Instant> stated =
        next.time().or(() -> next.timeOfDay().map(time -> TimeOfDay.near(now, time)));
    if (recorded || stated.isEmpty()) {
      return 0;
    }
    double offset = Seconds.between(now, stated.get());
    // The clocks must come well together again, so that an offset at the limit does not flutter.
    boolean agree = Math.abs(offset) <= (clocksAgree ? tolerance : 0.8 * tolerance);
    if (agree != clocksAgree) {
      LOG.log(
          agree ? Level.INFO : Level.WARNING,
          agree
              ? "the station's clock agrees with GNSS time again"
              : String.format(
                  Locale.ROOT,
                  "GNSS time is %+.3f s from the station's clock, so others may refuse our messages; synchronise the clock",
                  offset));
    }
    clocksAgree = agree;
    clockOffset = OptionalDouble.of(Math.round(offset * 1e3) / 1e3);
    return agree ? Math.max(0, -offset) : 0;
  }

  /** The state at this moment; absent while there is no fix. */
  synchronized Optional<EgoState> locate(VehicleSignals bus, GnssSettings settings) {
    long now = clock.monotonicNanos();
    if (!fix.valid() || (now - arrived) / 1e9 > settings.maxReckoning()) {
      return Optional.empty();
    }
    Motion motion = withSignals(atFix, bus);
    double speed = motion.speed().orElse(0);
    double astern = motion.reversing() ? 180 : 0;
    if (fresh) {
      fresh = false;
      antenna = atFix.position();
      reckoned = held;
      if (atFix.heading().isPresent()
          && Math.min(speed, atFix.speed().orElse(speed)) >= MIN_SPEED) {
        facing = OptionalDouble.of(atFix.heading().getAsDouble() + astern);
      }
    }
    Position position = antenna.orElseThrow();
    double age = (now - held) / 1e9;
    double doubt = MANOEUVRE * age * age / 2;
    if (facing.isPresent()) {
      double seconds = (now - reckoned) / 1e9;
      // A gyro's bias must not turn a vehicle that stands.
      double turn = speed > 0 ? -bus.yawRate().orElse(0) * seconds : 0;
      position =
          position.plus(
              Displacement.along(facing.getAsDouble() + astern + turn / 2, speed * seconds));
      double front = Angles.heading(facing.getAsDouble() + turn);
      antenna = Optional.of(position);
      facing = OptionalDouble.of(front);
      position =
          position
              .plus(Displacement.along(front, settings.antennaBehind()))
              .plus(Displacement.along(front + 90, settings.antennaLeft()));
    } else {
      doubt += speed * age + Math.hypot(settings.antennaBehind(), settings.antennaLeft());
    }
    reckoned = now;
    OptionalDouble heading = facing.stream().map(front -> Angles.heading(front + astern)).findAny();
    Motion present =
        new Motion(
            Optional.of(position),
            motion.altitude(),
            motion.speed(),
            heading,
            motion.acceleration(),
            motion.yawRate(),
            motion.reversing(),
            confidence(doubt, settings));
    return Optional.of(new EgoState(clock.now(), present, fix.hdop(), fix.vdop(), bus.radar()));
  }

  /** The motion with the vehicle's own signals, which are newer than any fix. */
  static Motion withSignals(Motion motion, VehicleSignals bus) {
    return new Motion(
        motion.position(),
        motion.altitude(),
        Fix.either(bus.speed().stream().map(Math::abs).findAny(), motion.speed()),
        motion.heading(),
        bus.acceleration(),
        bus.yawRate(),
        bus.speed().orElse(0) < 0,
        motion.confidence());
  }

  private Confidence confidence(double doubt, GnssSettings settings) {
    Optional<ErrorEllipse> error =
        atFix
            .confidence()
            .position()
            .or(
                () ->
                    fix.hdop().stream()
                        .mapToObj(hdop -> ErrorEllipse.circle(hdop * settings.errorPerHdop()))
                        .findAny())
            .map(
                at ->
                    new ErrorEllipse(
                        at.semiMajor() + doubt, at.semiMinor() + doubt, at.orientation()));
    return new Confidence(error, OptionalDouble.empty(), OptionalDouble.empty());
  }

  synchronized Fields status() {
    return Fields.of("fixes", fixes)
        .and(
            "fixAge",
            Optional.of(Math.round((clock.monotonicNanos() - held) / 1e6) / 1e3)
                .filter(age -> fixes > 0))
        .and("clockOffset", clockOffset)
        .and("clockAgrees", Optional.of(clocksAgree).filter(known -> clockOffset.isPresent()));
  }
}
