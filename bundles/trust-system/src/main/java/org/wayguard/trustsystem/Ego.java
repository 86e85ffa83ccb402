package org.wayguard.trustsystem;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/** Our own vehicle: where it is, and how far its sensors can be trusted. */
final class Ego {
  /** Seconds for which a DOP holds; receivers give it once a second, and positions more often. */
  private static final double DOP_LIFETIME = 1.5;

  /** Metres of 95 % error, relative to a receiver nearby, for each unit of HDOP. */
  private static final double ERROR_PER_HDOP = 1.5;

  /** Metres of 95 % error from which a position cannot tell one car from the next. */
  static final double USELESS_ERROR = 8;

  /** Seconds that receivers get to settle after poor reception. */
  private static final double SETTLING = 3;

  /**
   * Seconds for which a DOP that has ceased means a tunnel, rather than a receiver that gives none.
   */
  private static final double TUNNEL = 60;

  final PositionModel model = new PositionModel();
  final Trail trail = new Trail();
  private EgoState state = EgoState.of(Instant.EPOCH, Motion.UNKNOWN);
  private double time = Scale.NEVER;
  private OptionalDouble hdop = OptionalDouble.empty();
  private OptionalDouble vdop = OptionalDouble.empty();
  private double hdopTime = Scale.NEVER;
  private double vdopTime = Scale.NEVER;
  private double blinded = Scale.NEVER;

  void locate(EgoState next) {
    state = next;
    time = Seconds.sinceEpoch(next.time());
    hdopTime = next.hdop().orElse(0) > 0 ? time : hdopTime;
    vdopTime = next.vdop().orElse(0) > 0 ? time : vdopTime;
    hdop = held(next.hdop(), hdop, hdopTime);
    vdop = held(next.vdop(), vdop, vdopTime);
    boolean jumped = time > model.time() && model.update(time, next.motion(), false);
    if (jumped) {
      trail.clear();
    }
    if (jumped
        || next.motion().position().isEmpty()
        || Math.max(error(), dilutedError()) > USELESS_ERROR
        || (hdop.isEmpty() && time - hdopTime <= TUNNEL)) {
      blinded = time;
    }
    pose().ifPresent(pose -> trail.extend(pose.front()));
  }

  /** A DOP of 0 is how some receivers say that they have none. */
  private OptionalDouble held(OptionalDouble given, OptionalDouble last, double since) {
    return given.orElse(0) > 0
        ? given
        : time - since <= DOP_LIFETIME ? last : OptionalDouble.empty();
  }

  EgoState state() {
    return state;
  }

  double time() {
    return time;
  }

  /** With the position as the receiver gave it, which lags least. */
  Optional<Pose> pose() {
    return model
        .at(time)
        .map(
            pose ->
                new Pose(
                    state.motion().position().orElse(pose.front()),
                    pose.heading(),
                    state.motion().speed().orElse(pose.speed())));
  }

  /** Whether satellite reception here is too poor to hold a position against anyone. */
  boolean blind(double now) {
    return now - blinded <= SETTLING;
  }

  /** The 95 % error of our position in metres; 0 where nothing tells. */
  double error() {
    return state
        .motion()
        .confidence()
        .position()
        .map(ErrorEllipse::semiMajor)
        .orElse(dilutedError());
  }

  private double dilutedError() {
    return ERROR_PER_HDOP * hdop.orElse(0);
  }

  /** Equation 2a, over what the receiver gives. */
  OptionalDouble pdop() {
    return hdop.isEmpty() && vdop.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.hypot(hdop.orElse(0), vdop.orElse(0)));
  }

  /** Equation 2b. */
  static OptionalDouble gpsTrust(OptionalDouble pdop, TrustSettings settings) {
    return pdop.isEmpty()
        ? pdop
        : OptionalDouble.of(Scale.between(pdop.getAsDouble(), 0, settings.maxPdop()));
  }

  /** Equation 2d. */
  Rating rating(TrustSettings settings) {
    OptionalDouble gps = gpsTrust(pdop(), settings);
    return new Rating(
        new WeightedMean()
            .and(settings.gpsWeight(), gps)
            .and(settings.vpmWeight(), model.trust())
            .value(),
        Fields.of("gps", gps).and("positionModel", model.trust()));
  }

  void transfer(Tape tape) {
    model.transfer(tape);
    trail.transfer(tape);
    state = tape.pass(state);
    time = tape.pass(time);
    hdop = tape.pass(hdop);
    vdop = tape.pass(vdop);
    hdopTime = tape.pass(hdopTime);
    vdopTime = tape.pass(vdopTime);
    blinded = tape.pass(blinded);
  }
}
